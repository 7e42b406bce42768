import { writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { SHORTCUTS } from '../../values/shortcuts.js';
import { js } from '../run/code.js';
import { CALLS_USER, CHANGES, may } from '../run/facts.js';
import { Issue } from '../run/issue.js';
import type { ValueNode } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import type { Key } from '../run/place.js';
import { report } from '../run/report.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Emitter } from '../run/unit.js';
import { work } from '../run/warm-up.js';
import { emitHandOver, emitMember, Members } from './list.js';
import { MemberWalk } from './members.js';

/** `values`, or `keys`. */
export class RecordNode extends Members {
  readonly kind = 'record';
  readonly isOpen = true;
  readonly isAboutKeys: boolean;

  constructor(readonly member: ValueNode) {
    super([member]);
    this.isAboutKeys = member.voice.isAboutKey;
  }

  memberAt(): ValueNode | undefined {
    return this.isAboutKeys ? undefined : this.member;
  }

  check(record: unknown, scope: Scope, _: Key, run: Run): Outcome {
    const names = Object.keys(record as Fields);
    const members = this.isAboutKeys ? [...names] : Object.values(record as Fields);
    if (SHORTCUTS) work.members += names.length;
    return this.walk(scope, members, names).start(run);
  }

  walk(scope: Scope, members: unknown[], names: readonly string[]): MemberWalk {
    const changed = (outputs: unknown[], later: Run) => this.changed(outputs, names, scope, later);
    return new MemberWalk(scope, members, this.member, names, changed);
  }

  /** A copy of the record with these outputs as its values, or as its keys. */
  changed(outputs: readonly unknown[], names: readonly string[], scope: Scope, run: Run): Outcome {
    const { isAboutKeys, member } = this;
    if (isAboutKeys && names.every((name, at) => String(outputs[at]) === name)) return scope.sent;
    const values = isAboutKeys ? Object.values(scope.sent as Fields) : outputs;
    const copy: Fields = {};
    for (const [index, key] of names.entries()) {
      const name = isAboutKeys ? String(outputs[index]) : key;
      // Two keys that became one would lose a value.
      if (Object.hasOwn(copy, name)) {
        return report(new Issue(key, member.voice, scope, key, 'distinct', true, 'distinct'), run);
      }
      if (values[index] !== undefined) writeField(copy, name, values[index]);
    }
    return copy;
  }
}

export const emitRecord: Emitter<RecordNode> = (node, { frame, value: data }, unit) => {
  const key = unit.name(js`key`);
  const { code, sent, value } = emitMember(node.member, frame, { code: key, isIndex: false }, unit);
  if (!may(node, CHANGES | CALLS_USER)) {
    // In this loop, V8 reads the values without looking their keys up.
    return js`for (const ${key} in ${data}) {
      if (!${unit.constant(Object.prototype.hasOwnProperty)}.call(${data}, ${key})) continue;
      const ${sent} = ${node.isAboutKeys ? key : js`${data}[${key}]`};
      ${code}
    }`;
  }
  const [names, outputs, index] = [
    unit.name(js`names`),
    unit.name(js`outputs`),
    unit.name(js`index`),
  ];
  const [isChanged, before] = [unit.name(js`isChanged`), unit.name(js`before`)];
  const members = node.isAboutKeys
    ? js`[...${names}]`
    : js`${unit.constant(Object.values)}(${data})`;
  const changed = () =>
    js`${unit.constant(node)}.changed(${outputs}, ${names}, ${unit.scope(frame)}, ${frame.sink.run()})`;
  return js`const ${names} = ${unit.constant(Object.keys)}(${data}), ${outputs} = ${members}, ${before} = failures;
    let ${isChanged} = false;
    for (let ${index} = 0; ${index} < ${outputs}.length; ${index}++) {
      const ${key} = ${names}[${index}], ${sent} = ${outputs}[${index}];
      ${code}
      ${emitHandOver(node, { members: js`${outputs}, ${names}`, index, before, isChanged }, frame, js`break;`, unit)}
      if (${unit.differs(value, sent)}) { ${outputs}[${index}] = ${value}; ${isChanged} = true; }
    }
    ${may(node, CHANGES) ? js`if (${isChanged} && failures === ${before}) { ${unit.outcome(changed(), frame.sink, data)} }` : js``}`;
};
