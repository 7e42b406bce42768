// Siblings see the fallback of `catch`, so a field that has one is checked when it is first read.
import { readsSiblingsWith } from '../../validators/define.js';
import { isMissing } from '../../values/kinds.js';
import { ruleErrorAt } from '../place.js';
import type { Field } from '../plan/field.js';
import type { ObjectNode } from '../plan/object.js';
import { filled } from '../plan/slot.js';
import { type Outcome, Pending } from './outcome.js';
import { visibleValue } from './prepare.js';
import type { Run } from './run.js';
import type { Scope } from './scope.js';

/** Checks each field of an object once, in its turn or when a sibling asks for it. */
export class Fallbacks {
  readonly #outcomes = new Map<number, Outcome>();
  /** The fields being checked, each asked for by the one before. */
  readonly #open: number[] = [];

  constructor(
    private readonly node: ObjectNode,
    private readonly scope: Scope,
    private readonly run: Run,
  ) {
    const { tag } = scope;
    const layers = node.fields[node.tagIndex]?.sources.length;
    if (tag?.checked && (tag.checked.isCaught || tag.checked.layers === layers)) {
      this.#outcomes.set(node.tagIndex, tag.checked.outcome);
    }
  }

  check(index: number, run: Run): Outcome {
    if (this.#outcomes.has(index)) return this.#outcomes.get(index);
    const { node, scope } = this;
    const target = { field: node.fields[index] as Field, key: node.names[index], scope };
    const onCatch = (fallback: unknown) => scope.replace(index, fallback);
    this.#open.push(index);
    try {
      const outcome = run.call.checkField(scope.values?.[index], run, { ...target, onCatch });
      this.#outcomes.set(index, outcome);
      return outcome;
    } finally {
      this.#open.pop();
    }
  }

  /** Settles a field that a rule names. */
  settle(index: number): void {
    const reader = this.#open.at(-1);
    if (reader === index || !this.#mayFallBack(index)) return;
    const isCycle = this.#open.includes(index);
    if (!isCycle && !(this.check(index, this.run) instanceof Pending)) return;
    const { names } = this.node;
    const why = isCycle ? 'depends on this field' : 'waits for an async check';
    const problem = `cannot read ${names[index]}, whose catch ${why}`;
    throw ruleErrorAt(this.scope.place, names[reader ?? -1], problem);
  }

  /** For a function that gets the whole parent, and may read none of the fields that cannot settle. */
  settleAll(): void {
    // Another caught field may name the open one, which would look like a cycle.
    const isInCatch = this.#open.some((index) => this.#mayFallBack(index));
    for (const index of this.node.catching) {
      if (this.#open.includes(index) || !this.#mayFallBack(index)) continue;
      const { conditions, steps } = this.node.fields[index] as Field;
      const namesSiblings =
        conditions.length > 0 ||
        steps.some(
          ({ rule, arg }) =>
            rule && !rule.custom && readsSiblingsWith(rule, filled(arg, this.scope.bindings)),
        );
      if (!isInCatch || !namesSiblings) this.check(index, this.run);
    }
  }

  #mayFallBack(index: number): boolean {
    return (
      this.node.catching.includes(index) && !isMissing(visibleValue(this.scope.values?.[index]))
    );
  }
}
