import { checkSelector, selects } from '../events/names.js';
import { disposeKey } from '../events/subscription.js';
import type { EmittedEvent, Stamp, Subscription } from '../events/types.js';
import { isAnything, isBoolean, isCount, isText } from '../mistakes/arguments.js';
import { checkArgument, checkOptions } from '../mistakes/options.js';
import { RuleError, wrongArgument } from '../mistakes/rule-error.js';
import { synchronous } from '../mistakes/synchronous.js';
import { events as globalEvents } from '../schema/events/global-events.js';
import { isObject, isPlainObject } from '../values/kinds.js';
import { differenceOf, standaloneEquals } from './difference.js';
import { isValidationType } from './validation-events.js';

/** An emitter, an `Observable`, or a class of them. */
interface EventSource {
  before(type: '*', listener: (data: unknown, event: unknown) => void): { cancel(): void };
}

/** An event as its listeners got it. One from `publish` has an `id` and a `createdAt` too. */
export type RecordedEvent = EmittedEvent & Partial<Stamp>;

/** Options of `recordEvents`. */
export interface RecordOptions {
  /** Whether `events` holds `validation.*` too. Without it, they count only when asked for by name. */
  validation?: boolean | undefined;
}

/** Options of a recorder's `received`. */
export interface ReceivedOptions<Data = unknown> {
  /** The exact number of such events. Without it, one or more. */
  times?: number | undefined;
  /** The whole data, compared deeply, or a test of it. */
  with?: ((data: Data, event: RecordedEvent) => unknown) | NonNullable<unknown> | null | undefined;
}

/** The events that an emitter has sent since `recordEvents`. Works with `using`. */
export interface Recorder extends Pick<Subscription, keyof Subscription & symbol> {
  /** The events, oldest first. */
  readonly events: readonly RecordedEvent[];
  /** Forgets the events so far, and goes on recording. */
  clear(): void;
  /** Unsubscribes, and keeps the events so far. */
  stop(): void;
  /** Whether an event of this type or pattern was recorded. */
  received<Data = unknown>(type: string, options?: ReceivedOptions<Data>): boolean;
}

// Registered, so that a recorder outlives a test runner's reloading of modules.
const HEARD = Symbol.for('paramguard.heard');

/** A recorder's events, together with the validation events that it left out and are now wanted. */
export function eventsOf(
  recorder: Recorder,
  isWanted: (event: RecordedEvent) => boolean,
): readonly RecordedEvent[] {
  const heard = (recorder as { [HEARD]?: RecordedEvent[] })[HEARD];
  return (
    heard?.filter((event) => !isValidationType(event.type) || isWanted(event)) ?? recorder.events
  );
}

export const isRecorder = (value: unknown): value is Recorder =>
  isObject(value) && Array.isArray(value.events) && typeof value.received === 'function';

const isEventSource = (value: unknown): value is EventSource =>
  typeof (value as Partial<EventSource> | null | undefined)?.before === 'function';

/**
 * Records the events of an emitter, by default the global one, until `stop()`.
 *
 * @example
 * const recorder = recordEvents();
 * publish('payment.created', { amount: 500 });
 * recorder.received('payment.created', { times: 1 }); // true
 */
export function recordEvents(emitter?: EventSource, options?: RecordOptions): Recorder;
export function recordEvents(options: RecordOptions): Recorder;
export function recordEvents(first: unknown = globalEvents, second?: RecordOptions): Recorder {
  const hasOnlyOptions = second === undefined && isPlainObject(first) && !isEventSource(first);
  const emitter = hasOnlyOptions ? globalEvents : first;
  const options: RecordOptions = hasOnlyOptions ? first : (second ?? {});
  if (!isEventSource(emitter)) {
    throw new RuleError(wrongArgument('recordEvents', 'an emitter', emitter));
  }
  checkOptions(options, { validation: isBoolean });
  const { validation } = options;

  const events: RecordedEvent[] = [];
  const heard: RecordedEvent[] | undefined = validation ? undefined : [];
  // The first phase: listeners of the other two can neither hide an event nor publish ahead of it.
  const subscription = (emitter as EventSource).before('*', (_, given) => {
    const event = given as RecordedEvent;
    heard?.push(event);
    if (validation || !isValidationType(event.type)) events.push(event);
  });
  const stop = () => void subscription.cancel();

  const recorder: Omit<Recorder, symbol> = {
    events,
    clear() {
      events.length = 0;
      heard?.splice(0);
    },
    stop,
    received(type, wanted = {}) {
      checkArgument('received', isText, type);
      checkSelector(type);
      return received(heard && isValidationType(type) ? heard : events, type, wanted);
    },
  };
  return Object.assign({ ...recorder, [disposeKey()]: stop } as Recorder, { [HEARD]: heard });
}

function received<Data>(events: RecordedEvent[], type: string, options: ReceivedOptions<Data>) {
  checkOptions(options, { times: isCount, with: isAnything });
  const { times, with: wanted } = options;
  const fits = (event: RecordedEvent) =>
    typeof wanted === 'function'
      ? synchronous(wanted(event.data as Data, event), 'option with')
      : !differenceOf(event.data, wanted, 'whole', standaloneEquals);
  // An explicit `undefined` is a value, so that a mistyped variable does not match everything.
  const checksData = Object.hasOwn(options, 'with');
  const count = events.filter(
    (event) => selects(type, event.type) && (!checksData || fits(event)),
  ).length;
  return times === undefined ? count > 0 : count === times;
}
