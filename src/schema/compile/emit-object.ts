import { readField, writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import type { Field } from '../plan/field.js';
import { planField } from '../plan/plan-field.js';
import { rejectUnknown } from '../walk/open-fields.js';
import { needsPreparing, visibleValue } from '../walk/prepare.js';
import { copyUnknown, Scope } from '../walk/scope.js';
import { type Code, joined, js, literal } from './code.js';
import { type EmitChildren, emitField, emitPrepare, readsScope } from './emit-field.js';
import { type Compilation, type Frame, hasLiveMessage } from './frame.js';

interface Member {
  readonly key: string;
  readonly field: Field;
  readonly sent: Code;
  readonly value: Code;
}

/** The counterpart of the walker's `walkShape`. The output replaces the variable `frame.data`. */
export function emitObject(
  unit: Compilation,
  frame: Frame,
  shape: Fields,
  isPartial: boolean,
  emitChildren: EmitChildren,
): Code {
  const { settings, data, isFixed } = frame;
  const members = Object.entries(shape).map(([key, rules]): Member => {
    const field = planField(rules, settings, frame.place, key);
    if (isPartial) field.omittable = true;
    return { key, field, sent: unit.name(js`sent`), value: unit.name(js`value`) };
  });
  const reads = members.map(
    ({ key, field, sent, value }) => js`const ${sent} = ${emitRead(unit, data, key)};
      let ${value} = ${emitPrepare(unit, frame, field, sent)};`,
  );

  const needsSiblings =
    members.some(({ field }) => readsScope(field, settings)) ||
    hasLiveMessage(['unknown'], settings);
  const newScope = emitScope(
    unit,
    frame,
    needsSiblings ? emitPrepared(unit, frame, shape, members) : js``,
  );
  const scope = needsSiblings ? unit.name(js`scope`) : newScope;
  const before = unit.name(js`before`);
  const checks = members.map(({ key, field, value }) => {
    const slot = { frame, field, key, keyCode: literal(key), isFixed, scope, value };
    return unit.watching(() => emitField(unit, slot, emitChildren));
  });
  const changing = members.filter((_, index) => checks[index]?.canChange);

  const rejection = js`${unit.constant(rejectUnknown)}(${unit.run}, ${scope}, ${unit.constant(shape)}); ${unit.failed}`;
  return js`{
    ${reads}
    ${needsSiblings ? js`const ${scope} = ${newScope};` : js``}
    const ${before} = failures;
    ${checks.map(({ code }) => code)}
    ${settings.unknown === 'reject' ? emitOnUnknown(unit, data, shape, rejection) : js``}
    if (failures === ${before}) { ${emitOutput(unit, frame, shape, members, changing)} }
  }`;
}

export const emitScope = (unit: Compilation, frame: Frame, prepared: Code = js``): Code =>
  js`new ${unit.constant(Scope)}(${frame.data}, ${frame.placeCode}, ${frame.settingsCode}, ${prepared})`;

/** Asks on every call, since `Object.prototype` can be polluted later. V8 folds the test away. */
function emitRead(unit: Compilation, data: Code, key: string): Code {
  const name = literal(key);
  return js`${name} in ${unit.constant(Object.prototype)} ? ${unit.constant(readField)}(${data}, ${name}) : ${data}[${name}]`;
}

const differs = (unit: Compilation, value: Code, sent: Code): Code =>
  js`!${unit.constant(Object.is)}(${value}, ${sent})`;

function emitPrepared(unit: Compilation, frame: Frame, shape: Fields, members: Member[]): Code {
  const changes = [js`false`];
  const values = members.map(({ field, sent, value }) => {
    if (!needsPreparing(field, frame.settings)) return value;
    const visible = js`${unit.constant(visibleValue)}(${value})`;
    changes.push(differs(unit, visible, sent));
    return visible;
  });
  return js`{ shape: ${unit.constant(shape)}, values: [${joined(values, ', ')}], isChanged: ${joined(changes, ' || ')} }`;
}

/** A `switch` tries its cases in turn, so on a wide object it would take quadratic time. */
const MAX_CASES = 64;

/** Runs `action` once if the object has a key that the shape does not name. */
function emitOnUnknown(unit: Compilation, data: Code, shape: Fields, action: Code): Code {
  const cases = Object.keys(shape).map((key) => js`case ${literal(key)}: continue;`);
  const skipKnown =
    cases.length <= MAX_CASES
      ? js`switch (key) { ${cases} }`
      : js`if (${unit.constant(Object.hasOwn)}(${unit.constant(shape)}, key)) continue;`;
  return js`for (const key in ${data}) {
    ${skipKnown}
    if (${unit.constant(Object.hasOwn)}(${data}, key)) { ${action} break; }
  }`;
}

function emitOutput(
  unit: Compilation,
  frame: Frame,
  shape: Fields,
  members: Member[],
  changing: Member[],
): Code {
  const { data } = frame;
  const strips = frame.settings.unknown === 'strip';
  if (changing.length === 0 && !strips) return js``;
  unit.noteChange();
  const changes = changing.map(({ value, sent }) => differs(unit, value, sent));
  return js`let isChanged = ${joined([js`false`, ...changes], ' || ')};
    ${strips ? js`if (!isChanged) ${emitOnUnknown(unit, data, shape, js`isChanged = true;`)}` : js``}
    if (isChanged) {
      ${emitCopy(unit, members)}
      ${strips ? js`` : js`${unit.constant(copyUnknown)}(${data}, ${unit.constant(shape)}, copy);`}
      ${data} = copy;
    }`;
}

/** Declares `copy`, with the fields that have a value. */
function emitCopy(unit: Compilation, members: Member[]): Code {
  const writes = members.map(({ key, value }) => {
    const name = literal(key);
    return js`if (${value} !== undefined) {
      if (${name} in ${unit.constant(Object.prototype)}) ${unit.constant(writeField)}(copy, ${name}, ${value});
      else copy[${name}] = ${value};
    }`;
  });
  // A literal is made in one step, but there `__proto__` would set the prototype.
  const isUnfit = members.map(({ key, value }) =>
    key === '__proto__' ? js`true` : js`${value} === undefined`,
  );
  const entries = members
    .filter(({ key }) => key !== '__proto__')
    .map(({ key, value }) => js`${literal(key)}: ${value}`);
  return js`let copy;
    if (${joined([js`false`, ...isUnfit], ' || ')}) { copy = {}; ${writes} }
    else copy = { ${joined(entries, ', ')} };`;
}
