import { isAmong } from '../../coercion/choices.js';
import { tagOf } from '../../coercion/entries.js';
import {
  hasHiddenBlank,
  holdsNamedRows,
  isRepeated,
  toArray,
  withHiddenBlank,
  withoutHiddenBlank,
} from '../../coercion/indexed.js';
import { type Fields, isSet, listOf } from '../../values/kinds.js';
import { Refusal } from '../../values/refusal.js';
import { ListNode, TupleNode } from '../nodes/list.js';
import { Prepared } from '../nodes/prepare.js';
import { type Presence, presenceOf } from '../nodes/presence.js';
import { WhenNode } from '../nodes/when.js';
import { type Bound, holds, READS_AMOUNTS, reach } from '../run/facts.js';
import type { Node, ValueNode } from '../run/node.js';
import { TOP } from '../run/place.js';
import { Scope } from '../run/scope.js';
import type { Bindings } from '../run/slot.js';
import type { Settings } from '../settings.js';
import { choicesOf, coresOf, outlineOf } from './asking.js';

/** The value is how a form says nothing. A refusal, so that generated code needs no test for it. */
export const NOTHING = new Refusal('invalid');

const CUT_AMOUNT = new Refusal('numberSeparators');
const JSON_LIST = new Refusal('jsonList');

const containersOf = (core: Presence, bindings: Bindings | undefined): Bound<Node>[] =>
  reach<Node>([{ node: core, bindings }]).filter(({ node }) => node.contents);

/** The nodes of `each`, however it is reached. */
const membersOf = (core: Presence, bindings: Bindings | undefined): Bound<ValueNode>[] =>
  containersOf(core, bindings).flatMap((one) =>
    one.node instanceof ListNode ? [{ node: one.node.member, bindings: one.bindings }] : [],
  );

/** Whether all that enters the value is `each`. Its blank members are rows, and no blank group. */
export function isPlainList(core: Presence, bindings: Bindings | undefined): boolean {
  const containers = containersOf(core, bindings);
  return containers.length > 0 && containers.every(({ node }) => node instanceof ListNode);
}

/** How many positions of the list have a meaning of their own. */
function positionsOf(core: Presence, bindings: Bindings | undefined): number | undefined {
  const containers = containersOf(core, bindings).map(({ node }) => node);
  const [tuple] = containers.filter((node) => node instanceof TupleNode);
  const isSure =
    containers.every((node) => node instanceof TupleNode) ||
    core.rules.some(({ name }) => name === 'tuple');
  return isSure ? tuple?.members.length : undefined;
}

/** Text as a list. Only in a tuple does a blank piece mean anything: it keeps the others in place. */
function splitText(value: unknown, separator: string, keepsBlanks: () => boolean): unknown[] {
  const pieces: unknown[] = [];
  for (const one of listOf(value)) {
    if (typeof one !== 'string') pieces.push(one);
    else addPieces(pieces, one, separator);
  }
  return !pieces.includes('') || keepsBlanks() ? pieces : pieces.filter((piece) => piece !== '');
}

/** Quicker on short text than `split`, which leaves V8's compiled code. */
function addPieces(pieces: unknown[], text: string, separator: string): void {
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    pieces.push(text.slice(start, end).trim());
    start = end + separator.length;
  }
  pieces.push(text.slice(start).trim());
}

/** Whether splitting could make two amounts of `$1,250`. */
function cutsAmount(
  sent: unknown,
  separator: string,
  core: Presence,
  bindings: Bindings | undefined,
) {
  if (separator !== ',' && separator !== '.') return false;
  const betweenDigits = separator === ',' ? /\d,\d/ : /\d\.\d/;
  const { currency, percent } = core.voice.mode.readings ?? {};
  return (
    listOf(sent).some((one) => typeof one === 'string' && betweenDigits.test(one)) &&
    (Boolean(currency || percent) || holds(core, READS_AMOUNTS, bindings))
  );
}

/** It could be the list or its one member, and cut at its commas it would be neither. */
function isJsonList(text: unknown): boolean {
  if (typeof text !== 'string' || !text.trimStart().startsWith('[')) return false;
  try {
    return Array.isArray(JSON.parse(text));
  } catch {
    return false;
  }
}

export function toList(
  sent: unknown,
  core: Presence,
  settings: Settings,
  bindings: Bindings | undefined,
): unknown {
  const separator = core.voice.mode.readings?.split;
  const isText = Array.isArray(sent) ? isRepeated(sent) : typeof sent === 'string';
  if (isText && (separator ? listOf(sent).some(isJsonList) : isJsonList(sent))) return JSON_LIST;
  if (isText && separator) {
    if (cutsAmount(sent, separator, core, bindings)) return CUT_AMOUNT;
    return splitText(sent, separator, () => positionsOf(core, bindings) !== undefined);
  }
  if (Array.isArray(sent))
    return hasHiddenBlank(sent) ? withBlankSettled(sent, core, settings, bindings) : sent;
  // Some form libraries send `false` for a group of checkboxes with no tick.
  if (sent === false && refusesFalse(membersOf(core, bindings))) return NOTHING;
  if (typeof sent !== 'object') return [sent];
  if (isSet(sent) || tagOf(sent as object) === 'FileList') return [...(sent as Set<unknown>)];
  if (holdsNamedRows(sent)) {
    const item = outlineOf(core, bindings).at(0);
    if (item.names.length > 0 && !Object.keys(sent as Fields).some((key) => item.has(key)))
      return undefined;
  }
  return toArray(sent, positionsOf(core, bindings) ?? 0);
}

/** A blank that the rules take may be one row's cell, and keeps the others in their rows. */
function withBlankSettled(
  list: unknown[],
  core: Presence,
  settings: Settings,
  bindings: Bindings | undefined,
) {
  if (positionsOf(core, bindings) !== undefined) return withHiddenBlank(list);
  const members = membersOf(core, bindings);
  const takesBlank = (member: Bound<ValueNode>) => {
    const scope = new Scope(list, TOP, settings, member.bindings);
    let { node } = member;
    try {
      while (node instanceof WhenNode) node = node.branch(node.decide(scope, 0), TOP, 0);
    } catch {
      // The check of the blank will meet the same error, and knows where it is.
      return true;
    }
    const { terms, isDemanded } = presenceOf(node);
    const hasDefault = node.reader instanceof Prepared && node.reader.how.default !== undefined;
    return terms.nullable || terms.allowBlank || (terms.isOptional && !isDemanded) || hasDefault;
  };
  const isDropped = members.length > 0 ? !members.some(takesBlank) : list.length === 1;
  return isDropped ? withoutHiddenBlank(list) : withHiddenBlank(list);
}

const refusesFalse = (members: readonly Bound<Node>[]): boolean =>
  members.length > 0 &&
  !coresOf(members).some(
    ({ node, bindings }) =>
      node.voice.type === 'boolean' ||
      node.rules.some(
        (one) => one.name !== 'notIncludedIn' && isAmong(false, choicesOf(one, bindings)),
      ),
  );
