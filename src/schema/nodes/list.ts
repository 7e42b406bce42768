import { type Code, js } from '../run/code.js';
import { CALLS_USER, CHANGES, type Contents, may } from '../run/facts.js';
import { Node, traitsOf, type ValueNode } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import type { Key } from '../run/place.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Emitter, Frame, Segment, Unit } from '../run/unit.js';
import { MemberWalk, membersOf } from './members.js';

/** A container whose keys have no names. */
export abstract class Members extends Node implements Contents<Node> {
  override readonly contents: Contents<Node> = this;
  readonly names: readonly string[] = [];
  readonly unknown = 'keep';
  abstract readonly isOpen: boolean;

  constructor(readonly members: readonly ValueNode[]) {
    super(traitsOf(members));
  }

  abstract memberAt(key: string | number): ValueNode | undefined;
}

/** `each`: one node for every member. */
export class ListNode extends Members {
  readonly kind = 'list';
  readonly isOpen = false;

  constructor(readonly member: ValueNode) {
    super([member]);
  }

  memberAt(key: string | number): ValueNode | undefined {
    return typeof key === 'number' ? this.member : undefined;
  }

  check(list: unknown, scope: Scope, _: Key, run: Run): Outcome {
    return new MemberWalk(scope, membersOf(list, this), this.member).start(run);
  }
}

/** `tuple`: a node for each position. */
export class TupleNode extends Members {
  readonly kind = 'tuple';
  readonly isOpen = false;

  memberAt(key: string | number): ValueNode | undefined {
    return typeof key === 'number' ? this.members[key] : undefined;
  }

  check(list: unknown, scope: Scope, _: Key, run: Run): Outcome {
    return new MemberWalk(scope, membersOf(list, this), this.members).start(run);
  }
}

/** Checks the member in the variable `sent`, and leaves its output in the variable `value`. */
export function emitMember(node: ValueNode, frame: Frame, key: Segment, unit: Unit) {
  const [sent, value] = [unit.name(js`sent`), unit.name(js`value`)];
  return { code: unit.emitValue(node, sent, { frame, key, value }), sent, value };
}

export const emitList: Emitter<ListNode> = ({ member }, { frame, value: list }, unit) => {
  const [index, count] = [unit.name(js`index`), unit.name(js`count`)];
  const { code, sent, value } = emitMember(member, frame, { code: index, isIndex: true }, unit);
  // The live length spares a bounds check, but user code could make the list grow for ever.
  const end = may(member, CALLS_USER | CHANGES) ? count : js`${list}.length`;
  const loop = (keepOutput: Code) =>
    js`for (let ${index} = 0; ${index} < ${end}; ${index}++) {
      const ${sent} = ${list}[${index}];
      ${code}
      ${keepOutput}
    }`;
  if (!may(member, CHANGES)) return js`const ${count} = ${list}.length; ${loop(js``)}`;
  const [copy, isChanged, before] = [
    unit.name(js`copy`),
    unit.name(js`isChanged`),
    unit.name(js`before`),
  ];
  // Copying at the first change would read members again, and a getter might give an unchecked value.
  const keepOutput = js`${copy}[${index}] = ${value};
    if (${unit.differs(value, sent)}) ${isChanged} = true;`;
  return js`const ${count} = ${list}.length, ${copy} = new Array(${count}), ${before} = failures;
    let ${isChanged} = false;
    ${loop(keepOutput)}
    if (${isChanged} && failures === ${before}) ${list} = ${copy};`;
};

export const emitTuple: Emitter<TupleNode> = (node, { frame, value: list }, unit) => {
  const canChange = may(node, CHANGES);
  const source = canChange ? unit.name(js`copy`) : list;
  const [isChanged, before] = [unit.name(js`isChanged`), unit.name(js`before`)];
  const checks = node.members.map((member, index) => {
    const { code, sent, value } = emitMember(member, frame, index, unit);
    const keepOutput = js`if (${unit.differs(value, sent)}) { ${source}[${index}] = ${value}; ${isChanged} = true; }`;
    return js`const ${sent} = ${source}[${index}]; ${code} ${may(member, CHANGES) ? keepOutput : js``}`;
  });
  if (!canChange) return js`${checks}`;
  return js`const ${source} = [...${list}], ${before} = failures;
    let ${isChanged} = false;
    ${checks}
    if (${isChanged} && failures === ${before}) ${list} = ${source};`;
};
