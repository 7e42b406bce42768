import { writeField } from '../../values/fields.js';
import { type Fields, isMissing, listOf } from '../../values/kinds.js';
import type { Place } from '../place.js';
import type { Field, Step } from '../plan/field.js';
import { planMember } from '../plan/plan-field.js';
import type { Settings } from '../settings.js';
import { FAILED, type Outcome, Pending, type Settled } from './outcome.js';
import { canChange, prepare } from './prepare.js';
import { glance, NEEDS_FIELDS, PASSES, UNDECIDED } from './quick.js';
import { fail } from './report.js';
import type { Run } from './run.js';
import type { Scheduler } from './scheduler.js';
import { Scope } from './scope.js';
import { canEnter, enter } from './shape.js';

/** One pass over the members of a list or a record: `each`, `tuple`, `values` or `keys`. */
class MemberWalk {
  readonly #scope: Scope;
  /** A record's keys; `undefined` for a list. */
  readonly #names: string[] | undefined;
  /** The members as sent, each replaced by its output once that is known. */
  readonly #members: unknown[];
  /** One plan for all members, or one for each position of a tuple. */
  readonly #plans: Field | Field[];
  /** The rules that all members share, as written. */
  readonly #rules: unknown;
  #count: number;
  #next = 0;
  #hasFailed = false;
  #isChanged = false;
  #waits: Set<Promise<void>> | undefined;
  #hasNotedWait = false;
  /** The member that must end before the next one starts. */
  #blocker: Promise<void> | undefined;

  constructor(container: unknown, { name, arg }: Step, place: Place, settings: Settings) {
    const isList = name === 'each' || name === 'tuple';
    this.#scope = new Scope(container, place, settings);
    this.#names = isList ? undefined : Object.keys(container as Fields);
    this.#rules = name === 'tuple' ? undefined : arg;
    if (name === 'tuple') {
      this.#plans = (arg as unknown[]).map((rules, at) => planMember(rules, settings, place, at));
    } else {
      this.#plans = planMember(arg, settings, place, '*');
      this.#plans.isAboutKey = name === 'keys';
    }
    const members =
      name === 'values' ? Object.values(container as Fields) : (this.#names ?? (container as []));
    // Copying later would read the members again, and a getter might then give an unchecked value.
    const mayChange = listOf(this.#plans).some((field) => canChange(field, settings));
    this.#members = mayChange ? [...members] : members;
    this.#count = Array.isArray(this.#plans) ? this.#plans.length : members.length;
  }

  start(run: Run): Outcome {
    this.#advance(run);
    return this.#waits ? new Pending(this.#finishLater(run.fork())) : this.#output(run);
  }

  /** Checks members until they end, or until enough async work is under way. */
  #advance(run: Run): void {
    while (this.#next < this.#count) {
      if (run.stopped || (this.#waits && run.isOvertaken())) {
        this.#hasFailed = true;
        this.#count = 0;
        return;
      }
      // Starting a million waits at once would hold them all in memory, and outrun `maxFailures`.
      if (this.#waits && (this.#blocker || run.call.scheduler?.isFull)) return;
      const index = this.#next++;
      const sent = this.#members[index];
      const outcome = this.#check(sent, run, index);
      if (outcome instanceof Pending) this.#await(outcome, run, index, sent);
      else this.#record(outcome, index, sent);
    }
  }

  #check(sent: unknown, run: Run, index: number): Outcome {
    const scope = this.#scope;
    const { place, settings } = scope;
    const key = this.#names?.[index] ?? index;
    const rules = this.#rules;
    // Only the plan knows that a member is required.
    const seen = isMissing(sent) ? UNDECIDED : glance(sent, rules, settings);
    if (seen === PASSES) return sent;
    if (seen === NEEDS_FIELDS && canEnter(rules, run, place, settings)) {
      return enter(sent, run, rules, place, key, settings);
    }
    const field = Array.isArray(this.#plans) ? (this.#plans[index] as Field) : this.#plans;
    const value = prepare(sent, field, scope.sent, settings);
    return run.call.checkField(value, run, { field, key, scope });
  }

  #await(pending: Pending, run: Run, index: number, sent: unknown): void {
    const scheduler = run.call.scheduler as Scheduler;
    this.#waits ??= new Set();
    const wait = pending.settled.then(([outcome]) => {
      this.#record(outcome, index, sent);
      this.#waits?.delete(wait);
    });
    // `finishLater` may be waiting for room, which members that hang would never make.
    wait.catch((error) => scheduler.fail(error));
    this.#waits.add(wait);
    if (typeof sent !== 'object') return;
    if (scheduler.revisits.holdsBack(this.#scope.sent, sent, !this.#hasNotedWait))
      this.#blocker = wait;
    this.#hasNotedWait = true;
  }

  #record(outcome: Outcome, index: number, sent: unknown): void {
    if (outcome === FAILED) {
      this.#hasFailed = true;
    } else if (!Object.is(outcome, sent)) {
      this.#members[index] = outcome;
      this.#isChanged = true;
    }
  }

  async #finishLater(run: Run): Promise<Settled> {
    const scheduler = run.call.scheduler as Scheduler;
    while (this.#next < this.#count) {
      if (this.#blocker) await this.#blocker;
      this.#blocker = undefined;
      if (scheduler.isFull) await scheduler.vacancy();
      this.#advance(run);
    }
    await Promise.all(this.#waits ?? []);
    return [this.#output(run)];
  }

  #output(run: Run): Outcome {
    const outputs = this.#members;
    const names = this.#names;
    if (this.#hasFailed) return FAILED;
    if (!this.#isChanged) return this.#scope.sent;
    if (!names) return outputs;
    const field = this.#plans as Field;
    const values = field.isAboutKey ? Object.values(this.#scope.sent as Fields) : outputs;
    const copy: Fields = {};
    for (const [index, key] of names.entries()) {
      const name = field.isAboutKey ? String(outputs[index]) : key;
      // Two keys that became one would lose a value.
      if (Object.hasOwn(copy, name)) {
        return fail(key, run, { field, key, scope: this.#scope }, 'distinct', true, 'distinct');
      }
      if (values[index] !== undefined) writeField(copy, name, values[index]);
    }
    return copy;
  }
}

export const walkMembers = (
  container: unknown,
  run: Run,
  step: Step,
  place: Place,
  settings: Settings,
): Outcome => new MemberWalk(container, step, place, settings).start(run);
