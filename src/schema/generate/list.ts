import type { Field } from '../plan/field.js';
import type { ListNode, TupleNode } from '../plan/list.js';
import { type Code, js } from './code.js';
import { emitPrepare } from './prepare.js';
import type { Frame, Segment, Unit } from './unit.js';

/** Checks the member in the variable `sent`, and leaves its output in the variable `value`. */
export function emitMember(unit: Unit, frame: Frame, field: Field, key: Segment) {
  const sent = unit.name(js`sent`);
  const value = unit.name(js`value`);
  const spot = { frame, field, key, scope: unit.scope(frame), value };
  const written = unit.watching(
    () =>
      js`let ${value} = ${emitPrepare(unit, frame, field, sent)}; ${unit.emit.field(unit, spot)}`,
  );
  return { ...written, sent, value };
}

export function emitList(unit: Unit, { member }: ListNode, frame: Frame): Code {
  const list = frame.data;
  const index = unit.name(js`index`);
  const count = unit.name(js`count`);
  const { code, canChange, callsUser, sent, value } = emitMember(unit, frame, member, {
    code: index,
    isIndex: true,
  });
  // The live length spares a bounds check, but user code could make the list grow for ever.
  const end = callsUser || canChange ? count : js`${list}.length`;
  const loop = (keepOutput: Code) =>
    js`for (let ${index} = 0; ${index} < ${end}; ${index}++) {
      const ${sent} = ${list}[${index}];
      ${code}
      ${keepOutput}
    }`;
  if (!canChange) return js`const ${count} = ${list}.length; ${loop(js``)}`;
  const copy = unit.name(js`copy`);
  const isChanged = unit.name(js`isChanged`);
  const before = unit.name(js`before`);
  // Copying at the first change would read members again, and a getter might give an unchecked value.
  const keepOutput = js`${copy}[${index}] = ${value};
    if (${unit.differs(value, sent)}) ${isChanged} = true;`;
  return js`const ${count} = ${list}.length, ${copy} = new Array(${count}), ${before} = failures;
    let ${isChanged} = false;
    ${loop(keepOutput)}
    if (${isChanged} && failures === ${before}) ${list} = ${copy};`;
}

export function emitTuple(unit: Unit, node: TupleNode, frame: Frame): Code {
  const members = node.members.map((field, index) => emitMember(unit, frame, field, index));
  const canChange = members.some((member) => member.canChange);
  const source = canChange ? unit.name(js`copy`) : frame.data;
  const isChanged = unit.name(js`isChanged`);
  const checks = members.map(({ code, sent, value, canChange }, index) => {
    const keepOutput = js`if (${unit.differs(value, sent)}) { ${source}[${index}] = ${value}; ${isChanged} = true; }`;
    return js`const ${sent} = ${source}[${index}]; ${code} ${canChange ? keepOutput : js``}`;
  });
  if (!canChange) return js`${checks}`;
  const before = unit.name(js`before`);
  return js`const ${source} = [...${frame.data}], ${before} = failures;
    let ${isChanged} = false;
    ${checks}
    if (${isChanged} && failures === ${before}) ${frame.data} = ${source};`;
}
