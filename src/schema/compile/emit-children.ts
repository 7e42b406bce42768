import { type Fields, isPlainObject } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { placeOf } from '../place.js';
import type { Field } from '../plan/field.js';
import { planMember, settingsWithin } from '../plan/plan-field.js';
import { isSecretElsewhere } from '../plan/secrets.js';
import type { Settings } from '../settings.js';
import { settingsInside, sourceOf } from '../source.js';
import { type Code, js } from './code.js';
import { type EmitChildren, emitField, emitPrepare } from './emit-field.js';
import { emitObject, emitScope } from './emit-object.js';
import type { Compilation, Frame, Slot } from './frame.js';

/** Writes out `fields` and `each`, unless their rules recurse or are known only at run time. */
export const emitChildren: EmitChildren = (unit, slot, step) => {
  const { frame, field } = slot;
  // The walker makes sure that what `anyOf` gave is still a container.
  if (field.has('anyOf')) return undefined;
  const settings = settingsWithin(field, frame.settings);
  const isEach = step.name === 'each';
  const rules = isEach
    ? step.arg
    : step.name === 'fields'
      ? fixedShape(field, settings)
      : undefined;
  if (rules === undefined || frame.enclosing.includes(rules) || unit.budget <= 0) return undefined;
  // Only the walker's places know of secrets that another step declares.
  if (isSecretElsewhere(field, step)) return undefined;

  const place = placeOf(frame.place, slot.key);
  unit.depth = Math.max(unit.depth, place.depth);
  const inner: Frame = {
    data: slot.value,
    settings,
    settingsCode: field.inherited ? unit.name(js`settings`) : frame.settingsCode,
    place,
    placeCode: slot.isFixed
      ? unit.constant(place)
      : js`${unit.constant(placeOf)}(${frame.placeCode}, ${slot.keyCode})`,
    isFixed: slot.isFixed,
    enclosing: [...frame.enclosing, rules],
  };
  const inherit = js`const ${inner.settingsCode} = ${unit.constant(settingsWithin)}(${unit.constant(field)}, ${frame.settingsCode});`;
  const body = isEach
    ? emitEach(unit, inner, rules)
    : emitObject(unit, inner, rules as Fields, field.hasPartialFields, emitChildren);
  return js`{ ${field.inherited ? inherit : js``} ${body} }`;
};

/** The field's one plain shape, if nothing else has a say in its fields. */
function fixedShape(field: Field, settings: Settings): Fields | undefined {
  const [given, ...more] = field.shapes;
  if (more.length + field.variants.length > 0) return undefined;
  if (field.has('values') || field.has('keys')) return undefined;
  const source = sourceOf(given);
  if (source && settingsInside(settings, source) !== settings) return undefined;
  const shape = source?.rules ?? given;
  return isPlainObject(shape) && !(ROOT_KEY in shape) ? shape : undefined;
}

/** The counterpart of the walker's `walkMembers`, for a list. */
function emitEach(unit: Compilation, frame: Frame, rules: unknown): Code {
  const list = frame.data;
  const field = planMember(rules, frame.settings, frame.place, '*');
  const index = unit.name(js`index`);
  const count = unit.name(js`count`);
  const sent = unit.name(js`sent`);
  const value = unit.name(js`value`);
  const copy = unit.name(js`copy`);
  const isChanged = unit.name(js`isChanged`);
  const before = unit.name(js`before`);
  const scope = emitScope(unit, frame);
  const slot: Slot = { frame, field, key: '*', keyCode: index, isFixed: false, scope, value };
  const check = unit.watching(() => emitField(unit, slot, emitChildren));
  // The live length spares a bounds check, but user code could make the list grow for ever.
  const loop = (members: Code, keepChange: Code) =>
    js`for (let ${index} = 0, ${count} = ${members}.length; ${index} < ${unit.callsUserCode ? count : js`${members}.length`}; ${index}++) {
      const ${sent} = ${members}[${index}];
      let ${value} = ${emitPrepare(unit, frame, field, sent)};
      ${check.code}
      ${keepChange}
    }`;
  if (!check.canChange) return loop(list, js``);
  const keepChange = js`if (!${unit.constant(Object.is)}(${value}, ${sent})) {
    ${copy}[${index}] = ${value};
    ${isChanged} = true;
  }`;
  return js`const ${copy} = [...${list}], ${before} = failures;
    let ${isChanged} = false;
    ${loop(copy, keepChange)}
    if (${isChanged} && failures === ${before}) ${list} = ${copy};`;
}
