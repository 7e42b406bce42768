import { UNLISTABLE } from '../../values/environment.js';
import { readField, writeField } from '../../values/fields.js';
import { keysToStrip, rejectUnknown } from '../interpret/object.js';
import { FAILED } from '../interpret/outcome.js';
import { copyObject, copyUnknown } from '../interpret/scope.js';
import type { Field } from '../plan/field.js';
import type { ObjectNode } from '../plan/object.js';
import { type Code, joined, js, literal } from './code.js';
import { emitInterpreted } from './link.js';
import { emitPrepare, emitPrepareTag, emitVisible, mayWrap } from './prepare.js';
import { hasFixedMessages, hasLiveMessage } from './report.js';
import { readsSiblings } from './siblings.js';
import type { Frame, Unit } from './unit.js';

interface Member {
  readonly key: string;
  readonly field: Field;
  readonly isTag: boolean;
  readonly sent: Code;
  /** The prepared value, which siblings go on seeing when `value` has become the output. */
  readonly ready: Code;
  readonly value: Code;
}

export function emitObject(unit: Unit, node: ObjectNode, frame: Frame): Code {
  const usual = emitListable(unit, node, frame);
  if (!UNLISTABLE) return usual;
  return js`if (${frame.data} === ${unit.constant(UNLISTABLE)}) { ${emitInterpreted(unit, node, frame)} }
    else { ${usual} }`;
}

function emitListable(unit: Unit, node: ObjectNode, frame: Frame): Code {
  const { data, sink } = frame;
  const needsSiblings =
    node.fields.some(readsScope) || hasLiveMessage(['unknown'], node.shape.mode);
  // Only the interpreter checks a field out of turn, to show its fallback to a sibling.
  if (node.catching.length > 0 && (needsSiblings || node.catching.includes(node.tagIndex))) {
    unit.noteUserCode();
    if (node.unknown !== 'keep') unit.closesObjects = true;
    return emitInterpreted(unit, node, frame);
  }
  if (node.unknown !== 'keep') {
    // Only the interpreter asks which keys other rules name.
    if (frame.isShared) {
      unit.noteUserCode();
      return emitInterpreted(unit, node, frame);
    }
    unit.closesObjects = true;
  }
  const members = node.fields.map((field, index): Member => {
    const isTag = index === node.tagIndex && frame.tag !== undefined;
    const sent = unit.name(js`sent`);
    const ready = field.prepares || isTag ? unit.name(js`ready`) : sent;
    const key = node.names[index] as string;
    return { key, field, isTag, sent, ready, value: unit.name(js`value`) };
  });
  const reads = members.map((member) => emitMember(unit, frame, member));
  const visible = ({ ready, field, isTag }: Member) =>
    emitVisible(unit, ready, isTag || mayWrap(field));
  const sibling = (name: string) => {
    const member = members[node.indexOf(name)];
    return member && visible(member);
  };

  const scope = needsSiblings ? unit.name(js`scope`) : unit.scope(frame);
  const prepared = members.filter(({ ready, sent }) => ready !== sent);
  const isChanged = prepared.map((member) => unit.differs(visible(member), member.sent));
  const values = joined(
    members.map(({ ready }) => ready),
    ', ',
  );
  const siblings = js`${unit.constant(node)}, [${values}], ${joined([js`false`, ...isChanged], ' || ')}`;

  const checks = members.map(({ key, field, value, isTag }) =>
    unit.watching(() => unit.emit.field(unit, { frame, field, key, scope, value, isTag, sibling })),
  );
  const mayChangeTag = typeof frame.tag !== 'object' || frame.tag.sent !== frame.tag.value;
  const changing = members.filter(
    ({ field, isTag }, index) =>
      checks[index]?.canChange || field.prepares || (isTag && mayChangeTag),
  );
  const reject = () =>
    sink.isQuiet
      ? sink.failed
      : js`${unit.constant(rejectUnknown)}(${sink.run()}, ${scope}, ${unit.constant(node)}); ${sink.failed}`;
  const before = unit.name(js`before`);
  return js`${reads}
    ${needsSiblings ? js`const ${scope} = ${unit.scope(frame, siblings)};` : js``}
    const ${before} = failures;
    ${checks.map(({ code }, index) => (frame.outcomes ? markingFailure(unit, code, members[index] as Member) : code))}
    ${node.unknown === 'reject' ? emitOnUnknown(unit, data, node, reject()) : js``}
    if (failures === ${before}) { ${emitOutput(unit, frame, node, members, changing)} }
    ${
      frame.outcomes
        ? js`else ${frame.outcomes} = ${unit.constant(copyObject)}(${data}, ${unit.constant(node)}, [${joined(
            members.map(({ value }) => value),
            ', ',
          )}], false);`
        : js``
    }`;
}

function markingFailure(unit: Unit, check: Code, { value }: Member): Code {
  const before = unit.name(js`before`);
  return js`const ${before} = failures; ${check} if (failures !== ${before}) ${value} = ${unit.constant(FAILED)};`;
}

/** Whether the field's code uses the scope even when the field passes, or reads its siblings. */
const readsScope = (field: Field): boolean =>
  field.conditions.length > 0 ||
  !hasFixedMessages(field) ||
  field.steps.some((step) =>
    step.rule ? readsSiblings(step) : step.kind !== 'children' && step.kind !== 'schema',
  );

function emitMember(unit: Unit, frame: Frame, { key, field, isTag, sent, ready, value }: Member) {
  const { tag, data } = frame;
  const own = [emitRead(unit, data, key), emitPrepare(unit, frame, field, sent)] as const;
  const ofTag = (given: Code) => emitPrepareTag(unit, frame, field, given);
  const [read, prepare] =
    !isTag || tag === undefined
      ? own
      : typeof tag === 'object'
        ? [tag.sent, ofTag(tag.value)]
        : [
            js`${tag} ? ${tag}.sent : ${own[0]}`,
            js`${tag} ? ${ofTag(js`${tag}.value`)} : ${own[1]}`,
          ];
  return js`const ${sent} = ${read}; ${ready === sent ? js`` : js`const ${ready} = ${prepare};`}
    let ${value} = ${ready};`;
}

/** Asks on every call, since `Object.prototype` can be polluted later. V8 folds the test away. */
export function emitRead(unit: Unit, data: Code, key: string): Code {
  const name = literal(key);
  return js`(${name} in ${unit.constant(Object.prototype)} ? ${unit.constant(readField)}(${data}, ${name}) : ${data}[${name}])`;
}

/** A `switch` tries its cases in turn, so on a wide object it would take quadratic time. */
const MAX_CASES = 64;

/** Runs `action` once if the object has a key that has no rules. */
function emitOnUnknown(unit: Unit, data: Code, node: ObjectNode, action: Code): Code {
  const cases = node.names.map((key) => js`case ${literal(key)}: continue;`);
  const skipKnown =
    cases.length <= MAX_CASES
      ? js`switch (key) { ${cases} }`
      : js`if (${unit.constant(node)}.indexOf(key) >= 0) continue;`;
  return js`for (const key in ${data}) {
    ${skipKnown}
    if (${unit.constant(Object.hasOwn)}(${data}, key)) { ${action} break; }
  }`;
}

function emitOutput(unit: Unit, frame: Frame, node: ObjectNode, all: Member[], changing: Member[]) {
  const { data } = frame;
  const strips = node.unknown === 'strip';
  if (changing.length === 0 && !strips) return js``;
  unit.noteChange();
  const changes = changing.map(({ value, sent }) => unit.differs(value, sent));
  return js`let isChanged = ${joined([js`false`, ...changes], ' || ')};
    ${strips ? emitFindUnknown(unit, frame, node) : js``}
    if (isChanged) {
      ${emitCopy(unit, all)}
      ${strips ? js`` : emitOnUnknown(unit, data, node, js`${unit.constant(copyUnknown)}(${data}, ${unit.constant(node)}, copy);`)}
      ${data} = copy;
    }`;
}

function emitFindUnknown(unit: Unit, frame: Frame, node: ObjectNode): Code {
  const { data, sink } = frame;
  const found = js`isChanged = true;`;
  if (!sink.isTrial) return js`if (!isChanged) ${emitOnUnknown(unit, data, node, found)}`;
  const count = js`${unit.constant(keysToStrip)}(${sink.run()}, ${unit.scope(frame)}, ${unit.constant(node)});`;
  return emitOnUnknown(unit, data, node, js`${count} ${found}`);
}

/** Declares `copy`, with the fields that have a value. */
function emitCopy(unit: Unit, members: Member[]): Code {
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
