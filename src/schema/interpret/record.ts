import { writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import type { Field } from '../plan/field.js';
import type { RecordNode } from '../plan/record.js';
import { MemberWalk } from './members.js';
import type { Outcome } from './outcome.js';
import { fail } from './report.js';
import type { Run } from './run.js';
import type { Scope } from './scope.js';

class RecordWalk extends MemberWalk {
  constructor(
    private readonly scope: Scope,
    private readonly member: Field,
    private readonly names: readonly string[],
  ) {
    super(
      scope,
      member.isAboutKey ? [...names] : Object.values(scope.sent as Fields),
      member,
      names,
    );
  }

  protected override changed(outputs: unknown[], run: Run): Outcome {
    return changedRecord(outputs, run, this.scope, this.member, this.names);
  }
}

export const runRecord = ({ member }: RecordNode, scope: Scope, run: Run): Outcome =>
  new RecordWalk(scope, member, Object.keys(scope.sent as Fields)).start(run);

/** A copy of the record with these outputs as its values, or as its keys. */
export function changedRecord(
  outputs: readonly unknown[],
  run: Run,
  scope: Scope,
  field: Field,
  names: readonly string[],
): Outcome {
  if (field.isAboutKey && names.every((name, at) => String(outputs[at]) === name))
    return scope.sent;
  const values = field.isAboutKey ? Object.values(scope.sent as Fields) : outputs;
  const copy: Fields = {};
  for (const [index, key] of names.entries()) {
    const name = field.isAboutKey ? String(outputs[index]) : key;
    // Two keys that became one would lose a value.
    if (Object.hasOwn(copy, name)) {
      return fail(key, run, { field, key, scope }, 'distinct', true, 'distinct');
    }
    if (values[index] !== undefined) writeField(copy, name, values[index]);
  }
  return copy;
}
