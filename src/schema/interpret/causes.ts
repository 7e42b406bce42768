// The failure of an `anyOf`. Its causes are the first failure of each alternative; where that is
// another `anyOf`, its causes. Those that explain the failure best make up the message.
import { type Failure, rewordFailure, withCauses } from '../errors/failure.js';
import { FAILED } from './outcome.js';
import { hidesValue, Miss, repeatsSecret, wordMiss } from './report.js';
import type { Run } from './run.js';
import type { Target } from './scope.js';

class AnyOfMiss extends Miss {
  #causes: Failure[] | undefined;
  #telling: Failure[] | undefined;

  constructor(
    value: unknown,
    target: Target,
    private readonly trialAt: (index: number) => Run | undefined,
    private readonly count: number,
  ) {
    super(value, target, 'anyOf', undefined, 'anyOf');
  }

  get causes(): Failure[] {
    this.#causes ??= Array.from({ length: this.count }, (_, at) => this.trialAt(at)).flatMap(
      (trial) => trial?.collect()[0] ?? [],
    );
    return this.#causes;
  }

  /** The causes of the alternatives that fit the value's kind, or of all if none does. */
  get telling(): Failure[] {
    if (this.#telling) return this.#telling;
    const groups = this.causes.map((cause) =>
      cause instanceof AnyOfMiss ? cause.telling : [cause],
    );
    const fits = groups.map((group) => Math.max(...group.map((one) => fitOf(one, this))));
    const best = fits.reduce((most, fit) => Math.max(most, fit), Fit.none);
    const chosen = groups.filter((_, at) => fits[at] === best);
    this.#telling = [...new Set(chosen.flat())].slice(0, MAX_TOLD + 1);
    return this.#telling;
  }
}

/** With more, the message says only that nothing matched. */
const MAX_TOLD = 20;

const Fit = { none: 0, butForTag: 1, kind: 2 } as const;
const ABOUT_KIND = ['type', 'arrayOfHashes', 'isA', 'isArray', 'isHash', 'required', 'nullable'];
const ABOUT_CHOICE = ['includedIn', 'equals', 'variants'];

const depthOf = (failure: Failure): number =>
  failure instanceof Miss ? failure.depth : failure.path.length;

function fitOf(cause: Failure, anyOf: Miss): number {
  const inside = depthOf(cause) - anyOf.depth;
  const isAboutChoice = ABOUT_CHOICE.includes(cause.rule);
  if (inside > 0) return inside === 1 && isAboutChoice ? Fit.butForTag : Fit.kind;
  if (isAboutChoice || ABOUT_KIND.includes(cause.rule)) return Fit.none;
  // An alternative without a type, such as `{ isEmail: true }`, is taken to be for text.
  const isUntyped = cause instanceof Miss && cause.target.field.type === undefined;
  return isUntyped && typeof anyOf.value !== 'string' ? Fit.none : Fit.kind;
}

/** `trialAt` gives the trial of each of the `count` alternatives. */
export function failAlternatives(
  value: unknown,
  run: Run,
  target: Target,
  trialAt: (index: number) => Run | undefined,
  count: number,
): typeof FAILED {
  if (run.stopped) return FAILED;
  const miss = new AnyOfMiss(value, target, trialAt, count);
  run.add(run.isTrial ? miss : wordWithCauses(miss));
  return FAILED;
}

function wordWithCauses(miss: AnyOfMiss): Failure {
  const { target } = miss;
  const { locale, maxFailures } = target.scope.settings;
  const leaves = leavesOf(miss);
  const isHidden =
    hidesValue(target) || leaves.some((one) => one instanceof Miss && repeatsSecret(one));
  const worded = new Map<Failure, Failure>();
  const word = (cause: Failure): Failure => {
    if (!(cause instanceof Miss))
      return isHidden ? rewordFailure(cause, locale, undefined, true) : cause;
    const isOwn = cause.depth === miss.depth;
    const failure = worded.get(cause) ?? wordMiss(cause, isHidden, isOwn ? target : undefined);
    worded.set(cause, failure);
    return failure;
  };
  const causes = leaves.slice(0, maxFailures).map(word);
  const told = miss.telling.length > MAX_TOLD ? [] : miss.telling.map(word);
  return withCauses(wordMiss(miss, isHidden), causes, told, locale);
}

/** Alternatives share what they found, so each cause is visited once. */
function leavesOf(top: AnyOfMiss): Failure[] {
  const seen = new Set<Failure>();
  const leaves: Failure[] = [];
  const visit = (cause: Failure): void => {
    if (seen.has(cause)) return;
    seen.add(cause);
    if (cause instanceof AnyOfMiss) cause.causes.forEach(visit);
    else leaves.push(cause);
  };
  visit(top);
  return leaves;
}
