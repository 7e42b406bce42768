import { UNLISTABLE } from '../../values/environment.js';
import { readField, writeField } from '../../values/fields.js';
import { type Code, joined, js, literal } from '../run/code.js';
import { CHANGES, may } from '../run/facts.js';
import { remembering } from '../run/memory.js';
import { shown, type ValueNode } from '../run/node.js';
import { FAILED, whenAll } from '../run/outcome.js';
import { isFixedFor } from '../run/site.js';
import type { Emitter, Frame, Unit } from '../run/unit.js';
import { Voice } from '../run/voice.js';
import type { ObjectNode as AnyObject } from './object.js';
import { mayHold } from './prepare.js';
import type { WatchedLayout } from './watched.js';

type ObjectNode = AnyObject<WatchedLayout>;

interface Member {
  readonly key: string;
  readonly node: ValueNode;
  readonly isTag: boolean;
  readonly sent: Code;
  /** What was read, which siblings go on seeing when `value` has become the output. */
  readonly ready: Code;
  readonly value: Code;
}

export const emitObject: Emitter<ObjectNode> = (node, spot, unit) => {
  const usual = emitListable(node, spot.frame, unit);
  if (!UNLISTABLE || !usual) return usual;
  return js`if (${spot.value} === ${unit.constant(UNLISTABLE)}) { ${unit.byCheck(node, spot, false)} }
    else { ${usual} }`;
};

function emitListable(node: ObjectNode, outer: Frame, unit: Unit): Code | undefined {
  const { layout } = node;
  const { data, sink } = outer;
  const members = node.members.map((member, index): Member => {
    const isTag = index === node.tagIndex && outer.tag !== undefined;
    const sent = unit.name(js`sent`);
    const ready = member.reader || isTag ? unit.name(js`ready`) : sent;
    const key = node.names[index] as string;
    return { key, node: member, isTag, sent, ready, value: unit.name(js`value`) };
  });
  const [scope, before, waits] = [
    unit.name(js`scope`),
    unit.name(js`before`),
    unit.name(js`waits`),
  ];
  const place = layout.remembers ? unit.name(js`place`) : outer.place;
  let needsScope = false;
  const fields = {
    place,
    mayBeLeftOut: layout.updatable.includes(true),
    areAsSent: layout.catching.length === 0 && members.every((one) => staysAsSent(one, outer)),
    scope() {
      needsScope = true;
      return scope;
    },
    plainValue(name: string) {
      const index = layout.indexOf(name);
      const member = members[index];
      if (!member || layout.catching.includes(index) || layout.preparesWithin(index))
        return undefined;
      return mayHold(member.node) || (member.isTag && member.node.reader)
        ? undefined
        : member.ready;
    },
  };
  const fixed = layout.remembers ? undefined : outer.fixed;
  const frame: Frame = { ...outer, place, fixed, fields, tag: undefined, outcomes: undefined };
  const frameOf = ({ isTag }: Member) => (isTag ? { ...frame, tag: outer.tag } : frame);
  const reads = members.map((member) => emitMember(node, member, frameOf(member), unit));
  const checks = members.map((member) => {
    const code = unit.emit(member.node, {
      frame: frameOf(member),
      key: member.key,
      value: member.value,
    });
    const marked = outer.outcomes ? markingFailure(code, member.value, unit) : code;
    if (!unit.mayWait(member.node)) return marked;
    return js`${marked}
      if (pending !== undefined) { ${member.value} = pending; pending = undefined; ${waits} = true; }`;
  });
  const isWordedLive = !isFixedFor(new Voice(node.mode), ['unknown']);
  const reject =
    sink.isQuiet || node.unknown !== 'reject'
      ? js``
      : js`${unit.constant(node)}.rejectUnknown(${unit.scope(frame, isWordedLive)}, ${sink.run()});`;
  // Only `check` takes a field out of turn, to show its fallback to a sibling.
  if (layout.catching.length > 0 && (needsScope || layout.catching.includes(node.tagIndex)))
    return undefined;

  const changes = members
    .filter(({ ready, sent }) => ready !== sent)
    .map(({ node, isTag, ready, sent }) =>
      unit.differs(isTag || mayHold(node) ? js`${unit.constant(shown)}(${ready})` : ready, sent),
    );
  const listOf = (part: 'ready' | 'value') =>
    js`[${joined(
      members.map((one) => one[part]),
      ', ',
    )}]`;
  const siblings = js`const ${scope} = ${unit.scope(frame)};
    ${unit.constant(layout)}.show(${scope}, ${listOf('ready')}, ${joined([js`0`, ...changes], ' + ')});`;
  const output = emitOutput(node, members, { ...frame, tag: outer.tag }, unit);
  const ifWaiting = () =>
    js`if (${waits}) {
      const outcomes = ${listOf('value')};
      ${outer.outcomes ? js`${outer.outcomes} = outcomes;` : js``}
      pending = ${emitFinish(members, data, js`failures !== ${before}`, output, unit)};
    } else`;
  const mayWait = unit.mayWait(node);
  return js`${layout.remembers ? js`const ${place} = ${unit.constant(remembering)}(${outer.place});` : js``}
    ${reads}
    ${needsScope ? siblings : js``}
    const ${before} = failures;
    ${mayWait ? js`let ${waits} = false;` : js``}
    ${checks}
    ${node.unknown === 'reject' ? emitOnUnknown(node, data, js`${reject} ${sink.failed}`, unit) : js``}
    ${mayWait ? ifWaiting() : js``}
    if (failures === ${before}) { ${output} }
    ${outer.outcomes ? js`else ${outer.outcomes} = ${unit.constant(layout)}.copy(${data}, ${listOf('value')}, false);` : js``}`;
}

const staysAsSent = ({ node, isTag }: Member, { tag }: Frame): boolean =>
  !node.reader && (!isTag || (typeof tag === 'object' && tag.sent === tag.value));

/**
 * An expression for the object's outcome, once the list `outcomes` has none that is pending. The
 * variables are passed and not captured, or V8 would keep them on the heap in every call.
 */
function emitFinish(members: Member[], data: Code, hasFailed: Code, output: Code, unit: Unit) {
  const failed = unit.constant(FAILED);
  const isUsed = (variable: Code) => new RegExp(`\\b${variable}\\b`).test(output);
  const passed = [data, ...members.map(({ sent }) => sent).filter(isUsed)];
  const values = members.flatMap(({ value }, at) =>
    isUsed(value) ? js`const ${value} = outcomes[${at}];` : [],
  );
  const failing = members.flatMap(({ node }, at) =>
    unit.mayWait(node) ? js`outcomes[${at}] === ${failed}` : [],
  );
  const finish = js`((hasFailed, ${joined(passed, ', ')}) => (outcomes) => {
    if (${joined([js`hasFailed`, ...failing], ' || ')}) return ${failed};
    ${values}
    ${output}
    return ${data};
  })(${hasFailed}, ${joined(passed, ', ')})`;
  return js`${unit.constant(whenAll)}(outcomes, ${finish})`;
}

function markingFailure(check: Code, value: Code, unit: Unit): Code {
  const before = unit.name(js`before`);
  return js`const ${before} = failures; ${check} if (failures !== ${before}) ${value} = ${unit.constant(FAILED)};`;
}

function emitMember(object: ObjectNode, member: Member, frame: Frame, unit: Unit): Code {
  const { key, node, sent, ready, value } = member;
  const { tag, data } = frame;
  const own = [
    emitField(data, key, unit),
    unit.kinds.emitRead(node, sent, frame, key, unit),
  ] as const;
  const ofTag = (given: Code) =>
    node.reader || typeof tag !== 'object' || tag.sent !== tag.value
      ? js`${unit.constant(object)}.readTag(${given}, ${unit.scope(frame)})`
      : given;
  const [take, read] =
    tag === undefined
      ? own
      : typeof tag === 'object'
        ? [tag.sent, ofTag(tag.value)]
        : [
            js`${tag} ? ${tag}.sent : ${own[0]}`,
            js`${tag} ? ${ofTag(js`${tag}.value`)} : ${own[1]}`,
          ];
  return js`const ${sent} = ${take};
    ${ready === sent ? js`` : js`const ${ready} = ${read};`}
    let ${value} = ${ready};`;
}

/** Asks on every call, since `Object.prototype` can be polluted later. V8 folds the test away. */
export function emitField(data: Code, key: string, unit: Unit): Code {
  const name = literal(key);
  return js`(${name} in ${unit.constant(Object.prototype)} ? ${unit.constant(readField)}(${data}, ${name}) : ${data}[${name}])`;
}

/** A `switch` tries its cases in turn, so on a wide object it would take quadratic time. */
const MAX_CASES = 64;

/** Runs `action` once if the object has a key that has no rules. */
function emitOnUnknown({ names, layout }: ObjectNode, data: Code, action: Code, unit: Unit): Code {
  const cases = names.map((key) => js`case ${literal(key)}: continue;`);
  const skipKnown =
    cases.length <= MAX_CASES
      ? js`switch (key) { ${cases} }`
      : js`if (${unit.constant(layout)}.indexOf(key) >= 0) continue;`;
  return js`for (const key in ${data}) {
    ${skipKnown}
    if (${unit.constant(Object.hasOwn)}(${data}, key)) { ${action} break; }
  }`;
}

function emitOutput(node: ObjectNode, members: Member[], frame: Frame, unit: Unit): Code {
  const { data, tag, sink } = frame;
  const mayChangeTag = typeof tag !== 'object' || tag.sent !== tag.value;
  const changing = members.filter(
    ({ node, isTag }) => may(node, CHANGES) || (isTag && mayChangeTag),
  );
  const strips = node.unknown === 'strip';
  if (changing.length === 0 && !strips) return js``;
  const changes = changing.map(({ node, value, sent }) => unit.differsFor(node, value, sent));
  const count = () => js`${unit.constant(node)}.keysToStrip(${unit.scope(frame)}, ${sink.run()});`;
  const findUnknown = () =>
    sink.isWeighed
      ? emitOnUnknown(node, data, js`${count()} isChanged = true;`, unit)
      : js`if (!isChanged) ${emitOnUnknown(node, data, js`isChanged = true;`, unit)}`;
  const copyUnknown = js`${unit.constant(node.layout)}.copyUnknown(${data}, copy);`;
  return js`let isChanged = ${joined([js`false`, ...changes], ' || ')};
    ${strips ? findUnknown() : js``}
    if (isChanged) {
      ${emitCopy(members, unit)}
      ${strips ? js`` : emitOnUnknown(node, data, copyUnknown, unit)}
      ${data} = copy;
    }`;
}

/** Declares `copy`, with the fields that have a value. */
function emitCopy(members: Member[], unit: Unit): Code {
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
