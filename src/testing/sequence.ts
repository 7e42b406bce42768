import { checkSelector, selects } from '../events/names.js';
import { RuleError, unknownName, wrongArgument } from '../mistakes/rule-error.js';
import { type Fields, isPlainObject } from '../values/kinds.js';
import {
  type AsymmetricMatcher,
  type Difference,
  differenceOf,
  type Equals,
  isAsymmetric,
} from './difference.js';
import type { Link } from './search.js';

/** Part of an event. Objects in it may leave fields out, and any value may be an asymmetric matcher. */
export interface EventPart {
  type?: string | AsymmetricMatcher;
  data?: unknown;
  subject?: unknown;
  context?: unknown;
  id?: string | AsymmetricMatcher;
  createdAt?: string | AsymmetricMatcher;
}

/** An event's type or a pattern, what `defineEvent` returned for it, or part of the event. */
export type EventDescription = string | EventPart | AsymmetricMatcher;

/** One or more events or sequences, in direct succession. */
export type ExpectedEvents = [
  first: EventDescription | EventSequence,
  ...rest: (EventDescription | EventSequence)[],
];

/** Events in order. Each method gives a new sequence, so one can begin several others. */
export interface EventSequence {
  /** Adds events that come directly after the last. */
  followedBy(...events: ExpectedEvents): EventSequence;
  /** Adds events that come at any time after the last, and directly after each other. */
  andLater(...events: ExpectedEvents): EventSequence;
}

export interface Step extends Link {
  readonly description: EventDescription;
}

const EVENT_FIELDS = ['type', 'data', 'subject', 'context', 'id', 'createdAt', 'stop'];

// Registered, so that a sequence outlives a test runner's reloading of modules.
const STEPS = Symbol.for('paramguard.steps');

class Sequence implements EventSequence {
  readonly #steps: readonly Step[];

  constructor(steps: readonly Step[]) {
    this.#steps = steps;
  }

  get [STEPS](): readonly Step[] {
    return this.#steps;
  }

  followedBy(...events: ExpectedEvents): EventSequence {
    return new Sequence([...this.#steps, ...stepsOf('followedBy', events)]);
  }

  andLater(...events: ExpectedEvents): EventSequence {
    const [first, ...rest] = stepsOf('andLater', events) as [Step, ...Step[]];
    return new Sequence([...this.#steps, { ...first, later: true }, ...rest]);
  }
}

/**
 * Begins a sequence of events, for the matchers of `paramguard/vitest`.
 *
 * @example published('order.placed').followedBy('payment.created').andLater('receipt.sent')
 */
export const published = (...events: ExpectedEvents): EventSequence =>
  new Sequence(stepsOf('published', events));

/** The steps that the arguments of `caller` spell, or a `RuleError` if they spell none. */
export function stepsOf(caller: string, given: readonly unknown[]): Step[] {
  if (given.length === 0) throw new RuleError(`${caller} takes at least one event`);
  return given.flatMap(
    (item) =>
      (item as Partial<Sequence> | undefined)?.[STEPS] ?? {
        description: checkDescription(caller, item),
        later: false,
      },
  );
}

// A description that can match nothing would let every `.not` pass.
function checkDescription(caller: string, given: unknown): EventDescription {
  if (isAsymmetric(given)) return given;
  if (typeof given === 'string' && given !== '') {
    checkSelector(given);
    return given;
  }
  if (!isPlainObject(given)) {
    const expected = 'event types, parts of events or sequences, as separate arguments';
    throw new RuleError(wrongArgument(caller, expected, given));
  }
  // What `defineEvent` returns stands for its type.
  if (typeof given.type === 'string' && typeof given.publish === 'function') return given.type;
  if ('type' in given && !isAsymmetric(given.type)) checkSelector(given.type);
  const stray = Object.keys(given).find((name) => !EVENT_FIELDS.includes(name));
  if (stray === undefined) return given;
  const problem = unknownName('event field', stray, EVENT_FIELDS);
  throw new RuleError(`${caller}: ${problem} (the payload goes under data)`);
}

/** Where an event departs from a step. The type is compared first, as it tells the most. */
export function mismatchOf(
  step: Step,
  event: { readonly type: string },
  equals: Equals,
): Difference | undefined {
  const { description } = step;
  if (isAsymmetric(description)) return differenceOf(event, description, 'part', equals);
  const part = typeof description === 'string' ? { type: description } : description;
  const typeFirst: Fields = 'type' in part ? { type: part.type, ...part } : { ...part };
  if (typeof part.type === 'string' && selects(part.type, event.type)) delete typeFirst.type;
  return differenceOf(event, typeFirst, 'part', equals);
}
