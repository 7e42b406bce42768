import { isFixedMessage } from '../../messages/render.js';
import type { Message } from '../../messages/types.js';
import { printable } from '../../values/printable.js';
import { checkField } from '../interpret/field.js';
import { failStep } from '../interpret/report.js';
import type { Field, Step } from '../plan/field.js';
import type { Mode } from '../plan/mode.js';
import { secrecyOf } from '../plan/search.js';
import { Slot } from '../plan/slot.js';
import { type Code, joined, js } from './code.js';
import { readsSiblings } from './siblings.js';
import { Site } from './site.js';
import type { Segment, Spot, Unit } from './unit.js';

/** Has the interpreter check the whole field. */
export function byInterpreter(unit: Unit, spot: Spot): Code {
  const { value, frame, field } = spot;
  const call = js`${unit.constant(checkField)}(${value}, ${frame.sink.run()}, ${unit.target(spot)})`;
  return unit.outcome(call, frame.sink, canReplace(field) ? value : undefined);
}

/** Whether the interpreter can give another output for a value that is missing, rejected or caught. */
const canReplace = (field: Field): boolean =>
  field.conditions.length > 0 || field.prepares || field.catch !== undefined;

/** Reports a built-in rule. With `hasVerdict`, the variable `verdict` may hold a refusal. */
export function emitRuleFailure(unit: Unit, spot: Spot, step: Step, hasVerdict: boolean): Code {
  const { value, frame } = spot;
  const { sink } = frame;
  const verdict = hasVerdict ? js`verdict` : js`false`;
  if (sink.isQuiet && !hasVerdict) return sink.failed;
  const inFull = js`${unit.constant(failStep)}(${value}, ${sink.run()}, ${unit.target(spot)}, ${unit.constant(step)}, ${verdict});`;
  // A refusal may be one that ends the whole call.
  if (sink.isQuiet) return js`if (verdict !== false) ${inFull} ${sink.failed}`;
  const isFixed = !(step.arg instanceof Slot) && step.rule?.siblingIn?.(step.arg) === undefined;
  return js`${(isFixed && bySite(unit, spot, step, verdict)) || inFull} ${sink.failed}`;
}

/** Reports a missing value that is sure to fail. */
export function emitMissingFailure(unit: Unit, spot: Spot): Code {
  const { field, frame } = spot;
  if (frame.sink.isQuiet) return frame.sink.failed;
  // Without a type, the field's other rules fail too.
  const isFixed =
    field.type !== undefined ||
    field.steps.every((step) => !step.rule || !(step.arg instanceof Slot || readsSiblings(step)));
  const report = isFixed && bySite(unit, spot, undefined, js`false`);
  return report ? js`${report} ${frame.sink.failed}` : byInterpreter(unit, spot);
}

function bySite(unit: Unit, spot: Spot, step: Step | undefined, verdict: Code): Code | undefined {
  const { frame, field, key, value } = spot;
  if (
    frame.sink.isTrial ||
    !hasFixedMessages(field) ||
    field.label instanceof Slot ||
    secrecyOf(field) === 'depends'
  ) {
    return undefined;
  }
  const run = frame.sink.run();
  const args = js`${value}, ${verdict}, ${run}, settings`;
  const path = frame.path && (key === undefined ? frame.path : [...frame.path, key]);
  const isFixed = path?.every((segment) => typeof segment !== 'object') === true;
  const site = unit.constant(new Site(field, step, isFixed && unit.sharesPaths));
  if (!path?.length || !path.every(isShownAsItIs)) {
    return js`${site}.reportIn(${args}, ${frame.place}, ${unit.key(key)});`;
  }
  const segments = path.map((segment) => unit.key(segment));
  const report = js`${site}.report(${args}, [${joined(segments, ', ')}], ${emitKey(unit, path)}`;
  const [first, ...more] = path.filter((segment) => typeof segment === 'object');
  if (more.length > 0) return js`${report});`;
  const index = first?.code ?? js`0`;
  return js`if (${verdict} !== false || !${site}.repeat(${value}, ${run}, settings, ${index})) ${report}, ${index});`;
}

const isShownAsItIs = (segment: Segment): boolean =>
  typeof segment === 'object'
    ? segment.isIndex
    : typeof segment !== 'string' || printable(segment) === segment;

/** The counterpart of `keyOf`, with the fixed parts joined beforehand. */
function emitKey(unit: Unit, path: readonly Segment[]): Code {
  const pieces: Code[] = [];
  let text = '';
  path.forEach((segment, at) => {
    if (typeof segment === 'string') text += at === 0 ? segment : `.${segment}`;
    else if (typeof segment !== 'object') text += `[${segment}]`;
    else {
      pieces.push(unit.constant(`${text}[`), segment.code);
      text = ']';
    }
  });
  return joined([...pieces, unit.constant(text)], ' + ');
}

/** Rules that can be reported for a field without being among its steps. */
const IMPLIED_RULES = ['nullable', 'maxDepth', 'ambiguousDate'];

/** Whether some message for these rules is made from the value or its siblings. */
export const hasLiveMessage = (rules: readonly string[], { registries }: Mode): boolean =>
  registries.messages
    .customMessages()
    .some(({ rule, message }) => rules.includes(rule) && !isFixedMessage(message));

/** Whether all of a field's failures read the same for any data. */
export function hasFixedMessages(field: Field): boolean {
  const layers = field.messages.flatMap((one) =>
    one instanceof Slot ? one : Object.values(one as object),
  );
  return (
    [field.message, ...layers].every(
      (one) => !(one instanceof Slot) && isFixedMessage(one as Message | undefined),
    ) && !hasLiveMessage([...field.steps.map((step) => step.name), ...IMPLIED_RULES], field.mode)
  );
}
