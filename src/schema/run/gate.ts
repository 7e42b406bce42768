import { tagOf } from '../../coercion/entries.js';
import type { RuleSettings, Siblings, Test } from '../../validators/define.js';
import { hasType } from '../../validators/type-tests.js';
import { type Bindings, filled } from './slot.js';

/** A built-in rule that looks at nothing but the value. */
export interface LoneTest {
  readonly test: Test<unknown>;
  readonly arg: unknown;
}

interface Around extends Siblings {
  readonly settings: RuleSettings;
  readonly bindings: Bindings | undefined;
}

/**
 * The first steps of a value, as far as they are built-in rules on that value alone. Most values have
 * no others and pass these, and asking so here takes half the time of a `check` for each node.
 */
export class Gate {
  constructor(
    private readonly type: unknown,
    /** Stands for the test that an object has fields, which any without a tag passes. */
    private readonly isUntagged: boolean,
    private readonly tests: readonly LoneTest[],
    private readonly mindsMissing: boolean,
  ) {}

  /** For any value that a reader gave. An object may be one that it has held. */
  letsBy(value: unknown, around: Around): boolean {
    if (value === undefined) return !this.mindsMissing;
    return typeof value !== 'object' && this.passes(value, around);
  }

  /** The value must be present. */
  passes(value: unknown, around: Around): boolean {
    const { type, tests } = this;
    if (type !== undefined && !hasType(value, type)) return false;
    if (this.isUntagged && tagOf(value as object) !== undefined) return false;
    for (let index = 0; index < tests.length; index++) {
      const { test, arg } = tests[index] as LoneTest;
      const { bindings } = around;
      if (
        test(
          value,
          bindings === undefined ? arg : filled(arg, bindings),
          around.settings,
          around,
        ) !== true
      )
        return false;
    }
    return true;
  }
}
