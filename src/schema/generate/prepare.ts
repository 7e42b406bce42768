import { isBlankText } from '../../values/blank.js';
import { Refusal } from '../../values/refusal.js';
import { converterOf } from '../interpret/coerce.js';
import { maySayNothing, prepare, prepareTag, tidy, visibleValue } from '../interpret/prepare.js';
import type { Field } from '../plan/field.js';
import { Slot } from '../plan/slot.js';
import { type Code, js } from './code.js';
import type { Frame, Unit } from './unit.js';

/** Whether coercion would hand a value straight to its converter. */
const hasContent = (value: unknown): boolean =>
  typeof value === 'string' ? !isBlankText(value) : value !== undefined && value !== null;

const mayCallUser = (field: Field): boolean =>
  field.get !== undefined ||
  field.convert !== undefined ||
  typeof field.default === 'function' ||
  field.default instanceof Slot;

/** Whether preparing can give a `Rejected` or a `Provisional` in place of the value. */
export const mayWrap = (field: Field): boolean =>
  field.prepares &&
  (mayCallUser(field) ||
    field.inner.coerce === true ||
    field.reviver !== undefined ||
    field.conditions.length > 0 ||
    (field.asksNested && field.has('sameAs')));

export const emitAround = ({ data }: Frame): Code => js`{ sent: ${data}, settings, bindings }`;

/** A prepared value as its siblings see it. */
export const emitVisible = (unit: Unit, value: Code, isWrapped: boolean): Code =>
  isWrapped ? js`${unit.constant(visibleValue)}(${value})` : value;

/** An expression for the prepared value. Whatever has no side effect is tried here first. */
export function emitPrepare(unit: Unit, frame: Frame, field: Field, sent: Code): Code {
  if (!field.prepares) return sent;
  unit.noteChange();
  if (mayCallUser(field)) unit.noteUserCode();
  const inFull = js`${unit.constant(prepare)}(${sent}, ${unit.constant(field)}, ${emitAround(frame)})`;
  const quick = emitQuickly(unit, field, sent, inFull);
  return field.asksNested && quick !== inFull
    ? js`(${unit.constant(maySayNothing)}(${sent}) ? ${inFull} : ${quick})`
    : quick;
}

export const emitPrepareTag = (unit: Unit, frame: Frame, field: Field, value: Code): Code =>
  field.inner.coerce || field.reviver
    ? js`${unit.constant(prepareTag)}(${value}, ${unit.constant(field)}, ${emitAround(frame)})`
    : value;

function emitQuickly(unit: Unit, field: Field, sent: Code, inFull: Code): Code {
  if (
    field.get ||
    field.convert ||
    field.readsKey ||
    field.reviver ||
    field.dropsNull ||
    field.conditions.length > 0
  )
    return inFull;
  let trimmed = field.trim ? js`(typeof ${sent} === "string" ? ${sent}.trim() : ${sent})` : sent;
  if (field.normalize.length > 0)
    trimmed = js`${unit.constant(tidy)}(${sent}, ${unit.constant(field)})`;
  if (field.inner.coerce) {
    return js`(${unit.constant(hasContent)}(${sent})
      && (outcome = ${unit.constant(converterOf(field))}(${trimmed}, settings, bindings)) !== undefined
      && !(outcome instanceof ${unit.constant(Refusal)}) ? outcome : ${inFull})`;
  }
  if (field.default === undefined || field.omittable) return trimmed;
  const isSimple = Object(field.default) !== field.default;
  return js`(${sent} === undefined ? ${isSimple ? unit.constant(field.default) : inFull} : ${trimmed})`;
}
