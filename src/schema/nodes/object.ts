import { UNLISTABLE } from '../../values/environment.js';
import { readField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { views, withNamedFields } from '../../values/views.js';
import type { Mode } from '../registries.js';
import { CHANGES, CLOSES, type Contents, PREPARES } from '../run/facts.js';
import { Node, shown, traitsOf, type ValueNode, visible } from '../run/node.js';
import { allOf, currentOf, FAILED, type Outcome, Pending } from '../run/outcome.js';
import { type Key, remembering } from '../run/place.js';
import { type Run, resume } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { UnknownKeys } from '../types/rules.js';
import { Layout, Siblings } from './siblings.js';
import { noteUnnamed, rejectKeys } from './unknown-keys.js';

/** The field that `variants` has read already. */
export interface TagField {
  readonly name: string;
  /** Whether the case has rules for it that the tag was not checked by. */
  readonly isAmended: boolean;
}

/** An object's declared fields, and what becomes of its other keys. */
export class ObjectNode extends Node implements Contents<Node> {
  readonly kind = 'object';
  override readonly contents: Contents<Node> = this;
  readonly isOpen = false;
  readonly layout: Layout;
  readonly tagIndex: number;

  constructor(
    readonly names: readonly string[],
    readonly members: readonly ValueNode[],
    readonly unknown: UnknownKeys,
    readonly mode: Mode,
    private readonly tag?: TagField | undefined,
  ) {
    const ofMembers = traitsOf(members);
    const closes = unknown === 'keep' ? 0 : unknown === 'strip' ? CLOSES | CHANGES : CLOSES;
    super(ofMembers | closes | (UNLISTABLE ? CHANGES : 0));
    this.layout = new Layout(names, members, ofMembers);
    this.tagIndex = tag ? names.indexOf(tag.name) : -1;
  }

  memberAt(key: string | number): ValueNode | undefined {
    return this.members[this.layout.indexOf(String(key))];
  }

  /** All fields are read first, so that each rule sees its siblings ready. */
  check(data: unknown, outer: Scope, _: Key, run: Run): Outcome {
    const view = outer.settings.views?.get(data);
    if (view && view !== data) return this.check(view, outer.with(view), undefined, run);
    const { names, members, layout } = this;
    const scope = layout.remembers ? outer.at(remembering(outer.place)) : outer;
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
      if (value !== sent && !Object.is(shown(value), sent)) changes++;
    }
    const siblings = new Siblings(
      layout,
      scope,
      values,
      changes,
      layout.catching.length > 0 ? run : undefined,
    );
    const checked = siblings.run && scope.tag?.checked;
    if (checked && (checked.isCaught || !this.tag?.isAmended))
      siblings.preset(this.tagIndex, checked.outcome);
    return this.#checkFrom(0, undefined, sents, siblings, scope, run);
  }

  readTag(value: unknown, scope: Scope): unknown {
    const { reader } = this.members[this.tagIndex] as ValueNode;
    const name = this.names[this.tagIndex];
    return reader ? reader.reread(value, scope, name) : visible(value, scope, name);
  }

  /** `earlier` has the outcomes so far, if any is not as sent. */
  #checkFrom(
    start: number,
    earlier: Outcome[] | undefined,
    sents: readonly unknown[],
    siblings: Siblings,
    scope: Scope,
    run: Run,
  ): Outcome {
    const { names, members } = this;
    let outcomes = earlier;
    let isPending = false;
    let hasNotedWait = start > 0;
    for (let index = start; index < sents.length; index++) {
      const value = siblings.values[index];
      let outcome = run.stopped
        ? FAILED
        : siblings.run
          ? currentOf(siblings.checkOnce(index, run))
          : (members[index] as ValueNode).check(value, scope, names[index], run);
      if (Object.is(outcome, sents[index])) continue;
      if (outcome === FAILED && run.isLenient) outcome = visible(value, scope, names[index]);
      outcomes ??= sents.slice();
      outcomes[index] = outcome;
      if (!(outcome instanceof Pending)) continue;
      isPending = true;
      if (typeof value !== 'object') continue;
      if (run.call.scheduler?.revisits.holdsBack(scope.sent, value, !hasNotedWait)) {
        return this.#resumeFrom(index + 1, outcomes, sents, siblings, scope, run);
      }
      hasNotedWait = true;
    }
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
    siblings: Siblings,
    scope: Scope,
    run: Run,
  ) {
    return resume(allOf(outcomes), run, (settled: Outcome[], later) =>
      this.#checkFrom(start, settled, sents, siblings, scope, later),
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
  const stripped =
    node.unknown === 'strip' && !run.isLenient ? node.keysToStrip(scope, run) : undefined;
  if (!stripped?.length && (outcomes === undefined || areSame(outcomes, sents))) return data;
  const gone = stripped && notes?.beside ? new Set(stripped) : undefined;
  return layout.copy(data, outcomes ?? sents, gone ? (key) => !gone.has(key) : !stripped);
}

const areSame = (outputs: readonly unknown[], sents: readonly unknown[]): boolean =>
  outputs.every((output, index) => Object.is(output, sents[index]));
