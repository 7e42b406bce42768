import type { Message } from '../../messages/types.js';
import type { Condition } from '../../validators/condition.js';
import type { Rule } from '../../validators/define.js';
import type { Fields } from '../../values/kinds.js';
import type { UnknownKeys } from '../types/rules.js';

/** The order of a field's steps. A stage runs only if the ones before it have no failure. */
export const Stage = { guard: 0, rule: 1, children: 2, late: 3, transform: 4 } as const;

/** One thing to do with a value: a rule to test, or a key such as `each` or `check` to follow. */
export interface Step {
  readonly name: string;
  readonly arg: unknown;
  readonly rule: Rule | undefined;
  readonly stage: number;
}

/** Several sets of field rules that all apply to one value. */
export class Layers {
  constructor(readonly layers: readonly unknown[]) {}
}

export interface When {
  readonly if: Condition;
  readonly rules?: unknown;
  readonly otherwise?: unknown;
}

export interface Variants {
  readonly by: string;
  readonly cases: Fields;
}

/** What a field passes down to its children. */
export interface Inherited {
  readonly unknown?: UnknownKeys;
  readonly coerce?: boolean;
  readonly sensitive?: boolean;
}

/** A field's rules, checked and put in the order in which they run. Both paths work from this. */
export class Field {
  /** The rules that the plan was made from. */
  sources: readonly Fields[] = NONE;
  steps: Step[] = [];
  /** The type that is given or implied. */
  type: string | undefined = undefined;
  /** What `fields` and `variants` give, which is merged into one shape. */
  shapes: readonly unknown[] = NONE;
  variants: readonly Variants[] = NONE;
  conditions: readonly When[] = NONE;
  inherited: Inherited | undefined = undefined;
  /** Set on the plan of `$root` under option `partial`. */
  hasPartialFields = false;
  /** Set on the plan of a record's `keys`. */
  isAboutKey = false;

  get: ((parent: Fields) => unknown) | undefined = undefined;
  trim = false;
  default: unknown = undefined;
  nullable: boolean | undefined = undefined;
  omittable = false;
  allowBlank = false;
  bail: boolean | undefined = undefined;
  label: string | undefined = undefined;
  description: string | undefined = undefined;
  message: Message | undefined = undefined;
  messages: Readonly<Record<string, Message | undefined>> | undefined = undefined;

  /** Adds a step after the others of its stage. */
  addStep(name: string, arg: unknown, rule: Rule | undefined, stage: number): void {
    const { steps } = this;
    let index = steps.length;
    for (; index > 0 && (steps[index - 1] as Step).stage > stage; index--) {
      steps[index] = steps[index - 1] as Step;
    }
    steps[index] = { name, arg, rule, stage };
  }

  /** Adds a test of the value's type, unless the field has the same one. */
  addGuard(name: string, arg: unknown, rule: Rule): void {
    if (!this.hasTest(rule, arg)) this.addStep(name, arg, rule, Stage.guard);
  }

  hasTest(rule: Rule, arg: unknown): boolean {
    return this.steps.some((step) => step.rule === rule && step.arg === arg);
  }

  has(name: string): boolean {
    return this.steps.some((step) => step.name === name);
  }

  /** A plan that can be added to without changing this one. */
  copy(): Field {
    return Object.assign(new Field(), this, { steps: [...this.steps] });
  }
}

const NONE: readonly never[] = [];
