import { changedRecord } from '../interpret/record.js';
import type { RecordNode } from '../plan/record.js';
import { type Code, js } from './code.js';
import { emitMember } from './list.js';
import type { Frame, Unit } from './unit.js';

export function emitRecord(unit: Unit, { member }: RecordNode, frame: Frame): Code {
  const { data, sink } = frame;
  const key = unit.name(js`key`);
  const { code, canChange, callsUser, sent, value } = emitMember(unit, frame, member, {
    code: key,
    isIndex: false,
  });
  if (!canChange && !callsUser) {
    // In this loop, V8 reads the values without looking their keys up.
    return js`for (const ${key} in ${data}) {
      if (!${unit.constant(Object.prototype.hasOwnProperty)}.call(${data}, ${key})) continue;
      const ${sent} = ${member.isAboutKey ? key : js`${data}[${key}]`};
      ${code}
    }`;
  }
  const [names, outputs, index, isChanged, before] = [
    unit.name(js`names`),
    unit.name(js`outputs`),
    unit.name(js`index`),
    unit.name(js`isChanged`),
    unit.name(js`before`),
  ];
  const members = member.isAboutKey
    ? js`[...${names}]`
    : js`${unit.constant(Object.values)}(${data})`;
  const changed = js`${unit.constant(changedRecord)}(${outputs}, ${sink.run()}, ${unit.scope(frame)}, ${unit.constant(member)}, ${names})`;
  return js`const ${names} = ${unit.constant(Object.keys)}(${data}), ${outputs} = ${members}, ${before} = failures;
    let ${isChanged} = false;
    for (let ${index} = 0; ${index} < ${outputs}.length; ${index}++) {
      const ${key} = ${names}[${index}], ${sent} = ${outputs}[${index}];
      ${code}
      if (${unit.differs(value, sent)}) { ${outputs}[${index}] = ${value}; ${isChanged} = true; }
    }
    ${canChange ? js`if (${isChanged} && failures === ${before}) { ${unit.outcome(changed, sink, data)} }` : js``}`;
}
