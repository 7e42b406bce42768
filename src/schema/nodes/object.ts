import { UNLISTABLE } from '../../values/environment.js';
import { readField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { SHORTCUTS } from '../../values/shortcuts.js';
import { views, withNamedFields } from '../../values/views.js';
import type { Mode } from '../registries.js';
import {
  CATCHES,
  CHANGES,
  CHOOSES,
  CLOSES,
  type Contents,
  PREPARES,
  READS_SIBLINGS,
} from '../run/facts.js';
import type { Gate } from '../run/gate.js';
import { Node, shown, traitsOf, type ValueNode, visible } from '../run/node.js';
import { allOf, currentOf, FAILED, isSame, type Outcome, Pending } from '../run/outcome.js';
import type { Key } from '../run/place.js';
import { type Run, resume } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { UnknownKeys } from '../types/rules.js';
import type { Layout } from './layout.js';
import type { Turns } from './siblings.js';
import { noteUnnamed, rejectKeys } from './unknown-keys.js';

/** The field that `variants` has read already. */
export interface TagField {
  readonly name: string;
  /** Whether the case has rules for it that the tag was not checked by. */
  readonly isAmended: boolean;
}

/** What a field must have for any node to ask for its siblings as they were read. */
const SHOWS_SIBLINGS = READS_SIBLINGS | PREPARES | CATCHES | CHOOSES;

/** An object's declared fields, and what becomes of its other keys. */
export class ObjectNode<Known extends Layout = Layout> extends Node implements Contents<Node> {
  readonly kind = 'object';
  override readonly contents: Contents<Node> = this;
  readonly isOpen = false;
  readonly names: readonly string[];
  readonly members: readonly ValueNode[];
  readonly tagIndex: number;
  /** Whether an object whose fields all stay as they are is its own output. */
  readonly #keepsAll: boolean;
  readonly #isPlain: boolean;
  private readonly gates: readonly (Gate | undefined)[];

  constructor(
    readonly layout: Known,
    readonly unknown: UnknownKeys,
    readonly mode: Mode,
    readonly tag?: TagField | undefined,
  ) {
    const { names, members } = layout;
    const ofMembers = traitsOf(members);
    const closes = unknown === 'keep' ? 0 : unknown === 'strip' ? CLOSES | CHANGES : CLOSES;
    super(ofMembers | closes | (UNLISTABLE ? CHANGES : 0));
    this.names = names;
    this.members = members;
    this.#keepsAll = unknown === 'keep' && !UNLISTABLE;
    this.#isPlain = !(ofMembers & SHOWS_SIBLINGS);
    this.gates = SHORTCUTS ? members.map(({ leaf }) => leaf) : [];
    this.tagIndex = tag ? names.indexOf(tag.name) : -1;
  }

  memberAt(key: string | number): ValueNode | undefined {
    return this.members[this.layout.indexOf(String(key))];
  }

  /** All fields are read first, so that each rule sees its siblings ready. */
  check(data: unknown, outer: Scope, _: Key, run: Run): Outcome {
    const view = outer.settings.views?.get(data);
    if (view && view !== data) return this.check(view, outer.with(view), undefined, run);
    if (this.#isPlain && outer.tag?.sent === outer.tag?.value)
      return this.#checkPlain(data as Fields, outer, run);
    const { names, members, layout } = this;
    const scope = layout.scopeIn(outer);
    const sents = new Array<unknown>(names.length);
    const values = this.traits & PREPARES || scope.tag ? new Array<unknown>(names.length) : sents;
    let changes = 0;
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string;
      const tag = index === this.tagIndex ? scope.tag : undefined;
      const sent = tag ? tag.sent : readField(data as Fields, name);
      sents[index] = sent;
      if (values === sents) continue;
      const value = tag
        ? this.readTag(tag.value, scope)
        : (members[index] as ValueNode).read(sent, scope, name);
      values[index] = value;
      if (value !== sent && !isSame(shown(value), sent)) changes++;
    }
    const { turns } = layout.show(scope, values, changes, run);
    const checked = turns && scope.tag?.checked;
    if (checked && (checked.isCaught || !this.tag?.isAmended))
      turns.preset(this.tagIndex, checked.outcome);
    return this.#checkFrom(0, undefined, sents, values, turns, scope, run);
  }

  /** For fields that need no reading and ask for no sibling. */
  #checkPlain(data: Fields, scope: Scope, run: Run): Outcome {
    const { names, gates, tagIndex } = this;
    const { tag } = scope;
    const sents = new Array<unknown>(names.length);
    let start = 0;
    for (let index = 0; index < names.length; index++) {
      const sent = index === tagIndex && tag ? tag.sent : readField(data, names[index] as string);
      sents[index] = sent;
      if (SHORTCUTS && start === index && gates[index]?.letsBy(sent, scope)) start++;
    }
    if (start === names.length && this.#keepsAll && !scope.settings.views && !run.stopped)
      return data;
    return this.#checkFrom(start, undefined, sents, sents, undefined, scope, run);
  }

  readTag(value: unknown, scope: Scope): unknown {
    const { reader } = this.members[this.tagIndex] as ValueNode;
    const name = this.names[this.tagIndex];
    return reader ? reader.reread(value, scope, name) : visible(value, scope, name);
  }

  /** `earlier` has the outcomes so far, if any is not as sent. `catching` is given if a field has `catch`. */
  #checkFrom(
    start: number,
    earlier: Outcome[] | undefined,
    sents: readonly unknown[],
    values: readonly unknown[],
    catching: Turns | undefined,
    scope: Scope,
    run: Run,
  ): Outcome {
    const { names, members } = this;
    let outcomes = earlier;
    let isPending = false;
    let hasNotedWait = earlier !== undefined;
    for (let index = start; index < sents.length; index++) {
      const value = values[index];
      const passes =
        SHORTCUTS && !run.stopped && !catching && this.gates[index]?.letsBy(value, scope);
      if (passes && values === sents) continue;
      let outcome = passes
        ? value
        : run.stopped
          ? FAILED
          : catching
            ? currentOf(catching.checkOnce(index, run))
            : (members[index] as ValueNode).check(value, scope, names[index], run);
      if (isSame(outcome, sents[index])) continue;
      if (outcome === FAILED && run.isLenient) outcome = visible(value, scope, names[index]);
      outcomes ??= sents.slice();
      outcomes[index] = outcome;
      if (typeof outcome !== 'object' || !(outcome instanceof Pending)) continue;
      isPending = true;
      if (typeof value !== 'object') continue;
      if (run.call.scheduler?.revisits.holdsBack(scope.sent, value, !hasNotedWait)) {
        return this.#resumeFrom(index + 1, outcomes, sents, values, catching, scope, run);
      }
      hasNotedWait = true;
    }
    if (outcomes === undefined && this.#keepsAll && scope.settings.views === undefined)
      return scope.sent;
    const isRejected =
      this.unknown === 'reject' && !run.isLenient && this.rejectUnknown(scope, run);
    return isPending
      ? resume(allOf(outcomes as Outcome[]), run, outputOf, this, scope, sents, isRejected)
      : outputOf(outcomes, run, this, scope, sents, isRejected);
  }

  #resumeFrom(
    start: number,
    outcomes: Outcome[],
    sents: readonly unknown[],
    values: readonly unknown[],
    catching: Turns | undefined,
    scope: Scope,
    run: Run,
  ) {
    return resume(allOf(outcomes), run, (settled: Outcome[], later) =>
      this.#checkFrom(start, settled, sents, values, catching, scope, later),
    );
  }

  /** The keys that no rule names. */
  #unknownKeys({ sent, place }: Scope): string[] {
    if (sent === UNLISTABLE) return [];
    const beside = place.notes?.beside;
    return Object.keys(sent as Fields).filter(
      (key) => this.layout.indexOf(key) < 0 && !beside?.has(key),
    );
  }

  /** Fails each of them, and says whether there was one. */
  rejectUnknown(scope: Scope, run: Run): boolean {
    return rejectKeys(this.#unknownKeys(scope), this.mode, scope, run);
  }

  /** The keys to strip. A trial counts what they hold, since `anyOf` prefers to lose little. */
  keysToStrip(scope: Scope, run: Run): string[] {
    const keys = this.#unknownKeys(scope);
    if (run.isWeighed) noteUnnamed(scope.sent as Fields, keys, run);
    return keys;
  }
}

function outputOf(
  outcomes: readonly Outcome[] | undefined,
  run: Run,
  node: ObjectNode,
  scope: Scope,
  sents: readonly unknown[],
  isRejected: boolean,
): Outcome {
  const { layout } = node;
  const { notes } = scope.place;
  let data = scope.sent as Fields;
  if (isRejected || outcomes?.includes(FAILED)) {
    notes?.owner?.onFailure?.(layout.copy(data, outcomes ?? sents, false));
    return FAILED;
  }
  if (data === UNLISTABLE) return layout.copy(data, outcomes ?? sents, false);
  if (scope.settings.views && views.has(data)) {
    const isNamed = (name: string) =>
      layout.indexOf(name) >= 0 || !!notes?.beside?.names.includes(name);
    data = withNamedFields(data, isNamed);
  }
  const isChanged = outcomes !== undefined && !areSame(outcomes, sents);
  const strips = node.unknown === 'strip' && !run.isLenient;
  // A copy that is made anyway leaves those keys out without listing them.
  if (isChanged && !notes?.beside && !run.isWeighed) return layout.copy(data, outcomes, !strips);
  const stripped = strips ? node.keysToStrip(scope, run) : undefined;
  if (!stripped?.length && !isChanged) return data;
  const gone = stripped && notes?.beside ? new Set(stripped) : undefined;
  return layout.copy(data, outcomes ?? sents, gone ? (key) => !gone.has(key) : !stripped);
}

function areSame(outputs: readonly unknown[], sents: readonly unknown[]): boolean {
  for (let index = 0; index < outputs.length; index++) {
    if (!isSame(outputs[index], sents[index])) return false;
  }
  return true;
}
