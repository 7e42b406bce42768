import type { ListNode, TupleNode } from '../plan/list.js';
import { MemberWalk } from './members.js';
import type { Outcome } from './outcome.js';
import type { Run } from './run.js';
import type { Scope } from './scope.js';

// Copying later would read the members again, and a getter might then give an unchecked value.
const membersOf = ({ sent }: Scope, canChange: boolean) =>
  canChange ? [...(sent as unknown[])] : (sent as unknown[]);

export const runList = ({ member }: ListNode, scope: Scope, run: Run): Outcome =>
  new MemberWalk(scope, membersOf(scope, member.canChange), member).start(run);

export function runTuple({ members }: TupleNode, scope: Scope, run: Run): Outcome {
  const canChange = members.some((member) => member.canChange);
  return new MemberWalk(scope, membersOf(scope, canChange), members).start(run);
}
