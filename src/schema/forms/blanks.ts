// A form has no way to leave out an input or a group of them, nor to send a group of checkboxes with
// no tick. What was meant follows from what the rules would make of it, which a rehearsal shows.
import { filesIn } from '../../coercion/files.js';
import { isBlankText } from '../../values/blank.js';
import { ownField } from '../../values/fields.js';
import { type Fields, isMissing, isPlainObject } from '../../values/kinds.js';
import type { AnyOfIssue } from '../nodes/causes.js';
import { ObjectNode } from '../nodes/object.js';
import { type Presence, presenceOf } from '../nodes/presence.js';
import { reach } from '../run/facts.js';
import { type Finding, Issue } from '../run/issue.js';
import type { Node, ValueNode } from '../run/node.js';
import { FAILED } from '../run/outcome.js';
import type { Outline } from '../run/outline.js';
import { type Key, TOP } from '../run/place.js';
import { type Rehearsed, rehearse } from '../run/rehearse.js';
import type { Scope } from '../run/scope.js';
import type { Bindings } from '../run/slot.js';
import { outlineOf } from './asking.js';

/** How forms say nothing: with blank text, `false` for a group of checkboxes, or no files. */
export const maySayNothing = (value: unknown): boolean =>
  typeof value === 'string'
    ? isBlankText(value)
    : value === false || (Array.isArray(value) && value.length <= 1 && filesIn(value).length === 0);

/** Not by its class, which a page without `anyOf` would then hold. */
const isOfAnyOf = (finding: Finding | undefined): finding is AnyOfIssue =>
  finding instanceof Issue && (finding as Partial<AnyOfIssue>).node?.lazies !== undefined;

const isForLackOfValue = (finding: Finding): finding is Issue => {
  if (!(finding instanceof Issue) || !isMissing(finding.value)) return false;
  const rule = finding.voice.mode.registries.rules.get(finding.rule);
  return rule?.demands !== undefined && finding.rule !== 'requiredIf';
};

/** Whether nested schemas or alternatives read the value as nothing, and none has a use for it. */
export function isNothingTo(nested: Node, value: unknown, scope: Scope, key: Key): boolean {
  const { outcome, findings } = rehearse(nested, value, scope, key, false);
  const [failure] = findings;
  if (!isOfAnyOf(failure)) return outcome === undefined;
  return failure.leaves.some((one) => isForLackOfValue(one) && one.depth === failure.depth);
}

/** What becomes of a group with every input blank. A tentative one stays only if it really passes. */
type Fate = 'leftOut' | 'stays' | 'tentative';

/**
 * A group that may be missing is left out if one of its blanks fails. In a form it is left out too if
 * it comes to nothing. Elsewhere, and where it must become `null`, the blanks may be meant.
 */
export function fateOf(group: unknown, core: Presence, nested: Node, scope: Scope, key: Key): Fate {
  const { nullable } = core.terms;
  const isOfForm = scope.settings.isForm && !core.isDemanded && hasFields(core, scope.bindings);
  const depth = scope.place.depth + (key === undefined ? 0 : 1);

  // A trial has ended at its first failure, which may not be the one that counts.
  const alternativesOf = ({ node, value, scope, key }: AnyOfIssue) =>
    node.lazies.map((lazy) => {
      const one = lazy.get(TOP);
      return rehearse(one, one.read(value, scope, key), scope, key, true, depth);
    });

  function counts(finding: Finding): boolean {
    if (isOfAnyOf(finding)) {
      if (finding.depth > depth) return finding.leaves.some(counts);
      return alternativesOf(finding).some(({ findings }) => findings.some(counts));
    }
    if (!(finding instanceof Issue) || finding.key === undefined) return false;
    const wasSent = Object.hasOwn(finding.scope.sent as object, finding.key);
    // A tag is often a group of radio buttons, which sends nothing until one is chosen.
    if (finding.rule === 'variants')
      return typeof finding.value !== 'object' && (wasSent || isOfForm || !nullable);
    // An update that sends one input must not turn the whole group into `null`.
    return (
      isForLackOfValue(finding) && finding.depth > depth && (wasSent || (isOfForm && !nullable))
    );
  }

  function fateInForm({ outcome, findings }: Rehearsed): Fate {
    const [first] = findings;
    if (outcome === FAILED) {
      const fates = isOfAnyOf(first) ? alternativesOf(first).map(fateInForm) : [];
      return fates.includes('leftOut') ? 'leftOut' : 'stays';
    }
    const held = valuesIn(outcome, group, outlineOf(core, scope.bindings));
    if (held.some(({ value, wasSent }) => wasSent && clears(value))) return 'stays';
    return findings.length === 0 && held.length > 0 ? 'tentative' : 'leftOut';
  }

  const rehearsed = rehearse(nested, group, scope, key, true, depth);
  if (rehearsed.findings.some(counts)) return 'leftOut';
  return isOfForm && isPlainObject(group) ? fateInForm(rehearsed) : 'stays';
}

const hasFields = (core: Presence, bindings: Bindings | undefined): boolean =>
  reach<Node>([{ node: core, bindings }]).some(({ node }) => node instanceof ObjectNode);

const clears = (value: unknown): boolean =>
  value === null || Array.isArray(value) || (typeof value === 'string' && isBlankText(value));

/** What an output holds under the keys that rules name. */
function valuesIn(
  output: unknown,
  sent: unknown,
  outline: Outline,
): { value: unknown; wasSent: boolean }[] {
  const isList = Array.isArray(output) && output.length > 0;
  if ((!isList && !isPlainObject(output)) || outline.containers.length === 0) {
    return output === undefined ? [] : [{ value: output, wasSent: sent !== undefined }];
  }
  // What a default gave, no rule need name.
  const isMade = typeof sent !== 'object';
  if (isMade)
    return Object.keys(output as Fields).length > 0 ? [{ value: true, wasSent: false }] : [];
  return Object.entries(output as Fields).flatMap(([name, value]) => {
    const within = outline.at(isList ? Number(name) : name);
    return within.describers.length > 0
      ? valuesIn(value, ownField(sent as Fields, name), within)
      : [];
  });
}

/** Whether a required group that left no trace in a form is to be checked as `{}`. */
export function standsIn(core: Presence, bindings: Bindings | undefined): boolean {
  const nodes = reach<Node>([{ node: core, bindings }]).map(({ node }) => node);
  if (core.voice.type !== 'object' && nodes.some(({ kind }) => kind === 'anyOf')) return false;
  // Optional text would pass, though none of its inputs came.
  const speaks = (member: ValueNode) =>
    presenceOf(member).isDemanded ||
    member.voice.type === 'boolean' ||
    member.voice.type === 'array';
  return nodes.some(
    (node) => node.kind === 'variants' || (node instanceof ObjectNode && node.members.some(speaks)),
  );
}
