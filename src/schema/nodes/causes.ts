// The failure of an `anyOf`. Its causes are the first failure of each alternative; where that is
// another `anyOf`, its causes. Those that explain the failure best make up the message.
import { withCauses } from '../errors/any-of-failure.js';
import { type Failure, rewordFailure } from '../errors/failure.js';
import { depthOf, type Finding, hidesValue, Issue, labelOf } from '../run/issue.js';
import type { Lazy, ValueNode } from '../run/node.js';
import { type Key, pathTo } from '../run/place.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Voice } from '../run/voice.js';

/** The `anyOf` that failed. */
interface Alternatives {
  readonly voice: Voice;
  readonly lazies: readonly Lazy<ValueNode>[];
}

/** Gives the trial of each alternative. */
type TrialAt = (index: number) => Run | undefined;

export class AnyOfIssue extends Issue {
  #causes: Finding[] | undefined;
  #telling: Finding[] | undefined;

  constructor(
    value: unknown,
    readonly node: Alternatives,
    scope: Scope,
    key: Key,
    private readonly trialAt: TrialAt,
  ) {
    super(value, node.voice, scope, key, 'anyOf', undefined, 'anyOf');
  }

  get causes(): Finding[] {
    this.#causes ??= Array.from({ length: this.node.lazies.length }, (_, at) =>
      this.trialAt(at),
    ).flatMap((trial) => trial?.collect()[0] ?? []);
    return this.#causes;
  }

  /** The causes of the alternatives that fit the value's kind, or of all if none does. */
  get telling(): Finding[] {
    if (this.#telling) return this.#telling;
    const groups = this.causes.map((cause) =>
      cause instanceof AnyOfIssue ? cause.telling : [cause],
    );
    const fits = groups.map((group) => Math.max(...group.map((one) => fitOf(one, this))));
    const best = fits.reduce((most, fit) => Math.max(most, fit), Fit.none);
    const chosen = groups.filter((_, at) => fits[at] === best);
    this.#telling = distinct(chosen.flat()).slice(0, MAX_TOLD + 1);
    return this.#telling;
  }

  /** The causes that are no `anyOf` themselves. Alternatives share what they found, so each is visited once. */
  get leaves(): Finding[] {
    const seen = new Set<Finding>();
    const leaves: Finding[] = [];
    // The next is last. In an async call, causes can nest deeper than the stack.
    const left: (Finding | (() => unknown))[] = [this];
    for (let next = left.pop(); next; next = left.pop()) {
      if (typeof next === 'function') next();
      else if (seen.size === seen.add(next).size) continue;
      else if (next instanceof AnyOfIssue) {
        const issue = next;
        // Asked once its causes have been, `telling` need not recurse either.
        left.push(() => issue.telling);
        for (const cause of [...issue.causes].reverse()) left.push(cause);
      } else leaves.push(next);
    }
    return distinct(leaves);
  }

  override worded(): Failure {
    const { voice, scope, key, leaves } = this;
    const { locale, maxFailures } = scope.settings;
    const isHidden =
      hidesValue(voice, scope) || leaves.some((one) => one instanceof Issue && one.repeatsSecret);
    const worded = new Map<Finding, Failure>();
    const word = (cause: Finding): Failure => {
      if (!(cause instanceof Issue))
        return isHidden ? rewordFailure(cause, locale, undefined, true) : cause;
      // An alternative may ask for a sibling, which is as deep.
      const isOwn = cause.depth === this.depth && (cause.key ?? key) === key;
      const label = isOwn ? labelOf(voice, scope, key) : undefined;
      const failure = worded.get(cause) ?? cause.worded(isHidden, label);
      worded.set(cause, failure);
      return failure;
    };
    const causes = leaves.slice(0, maxFailures).map(word);
    const told = this.telling.length > MAX_TOLD ? [] : this.telling.map(word);
    return withCauses(super.worded(isHidden), causes, told, locale);
  }
}

/** Two alternatives that lead to one node find the same there, whether or not it ran for both. */
function distinct(findings: readonly Finding[]): Finding[] {
  const byPath = new Map<string, Issue[]>();
  return [...new Set(findings)].filter((one) => {
    if (!(one instanceof Issue)) return true;
    const path = JSON.stringify(pathTo(one.scope.place, one.key));
    const earlier = byPath.get(path) ?? [];
    const isSame = (other: Issue) =>
      other.voice === one.voice &&
      other.rule === one.rule &&
      other.scope.bindings?.rules === one.scope.bindings?.rules;
    if (earlier.some(isSame)) return false;
    byPath.set(path, earlier);
    earlier.push(one);
    return true;
  });
}

/** With more, the message says only that nothing matched. */
const MAX_TOLD = 20;

const Fit = { none: 0, butForTag: 1, kind: 2 } as const;
const ABOUT_KIND = ['type', 'arrayOfHashes', 'isA', 'isArray', 'isHash', 'required', 'nullable'];
const ABOUT_CHOICE = ['includedIn', 'equals', 'variants'];

function fitOf(cause: Finding, anyOf: Issue): number {
  const inside = depthOf(cause) - anyOf.depth;
  const isAboutChoice = ABOUT_CHOICE.includes(cause.rule);
  if (inside > 0) return inside === 1 && isAboutChoice ? Fit.butForTag : Fit.kind;
  if (isAboutChoice || ABOUT_KIND.includes(cause.rule)) return Fit.none;
  // An alternative without a type, such as `{ isEmail: true }`, is taken to be for text.
  const isUntyped = cause instanceof Issue && cause.voice.type === undefined;
  return isUntyped && typeof anyOf.value !== 'string' ? Fit.none : Fit.kind;
}
