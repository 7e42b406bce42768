import type { Normalization } from '../../coercion/normalize.js';
import type { Message } from '../../messages/types.js';
import type { Condition } from '../../validators/condition.js';
import type { Rule, Test } from '../../validators/define.js';
import type { Fields } from '../../values/kinds.js';
import type { FieldConverter } from '../interpret/coerce.js';
import type { Alternatives } from './alternatives.js';
import type { Inherited, Mode } from './mode.js';
import type { Node } from './nodes.js';
import type { Planner } from './planner.js';
import type { Reviver } from './revive.js';
import { type Bindings, filled, type Slot } from './slot.js';

/** The order of a field's steps. A stage runs only if the ones before it have no failure. */
export const Stage = { guard: 0, rule: 1, children: 2, late: 3, transform: 4, output: 5 } as const;

export type StepKind =
  /** A built-in rule, or a test that a key such as `each` implies. */
  | 'rule'
  /** Enters the value, by way of a {@link Node}. */
  | 'children'
  /** `with` and one of our schemas. It has a node too, but takes any value. */
  | 'schema'
  | 'alternatives'
  | UserCodeKind;

/** `foreign` is `with` and another library's schema. */
export type UserCodeKind = 'custom' | 'check' | 'transform' | 'foreign';

/** One thing to do with a value. */
export class Step {
  /** A built-in rule's test, or a quicker one for this argument. */
  test: Test<unknown> | undefined;
  /** Steps of other layers with the same rule. It runs once if the call gives them equal arguments. */
  twins: readonly Step[] | undefined = undefined;
  /** For a `check`: the fields that it takes, which are all that must pass before it runs. */
  needs: readonly string[] | undefined = undefined;
  /** For `fields`: whether such a check waits for some of them. */
  feedsChecks = false;
  /** The mode of the rules that the step holds. */
  mode: Mode | undefined = undefined;
  /** Whether what is inside may have to ask this step's field for its wording, secrets or keys. */
  ownsPlace = false;
  /** Whether another step may call the same children `sensitive`, in rules that a function gives. */
  mayBeSecret = false;
  /** Whether another step of the field describes the same container. */
  isShared = false;
  /** The field's rules that must hold again once this step has changed the members. */
  rechecks: readonly Step[] | undefined = undefined;
  /** Set beside `anyOf`, whose output may no longer be the container that the guards let through. */
  rechecksGuards = false;
  /** Planned when a value first gets this far. */
  node: Node | undefined = undefined;
  transforms: Finding | undefined = undefined;
  alternatives: Alternatives | undefined = undefined;

  constructor(
    readonly kind: StepKind,
    readonly name: string,
    public arg: unknown,
    readonly stage: number,
    readonly rule?: Rule | undefined,
  ) {
    this.test = rule?.test;
  }
}

/** Several sets of field rules that all apply to one value. */
export class Layers {
  constructor(readonly layers: readonly unknown[]) {}
}

export const layersOf = (rules: unknown): unknown[] =>
  rules instanceof Layers ? rules.layers.flatMap(layersOf) : [rules];

export interface When {
  readonly if: Condition | Slot;
  readonly rules?: unknown;
  readonly otherwise?: unknown;
}

export interface Variants {
  readonly by: string;
  readonly cases: Fields;
}

const NONE: readonly never[] = [];

/** The plan of one value: how it is prepared, the steps that it goes through, and its wording. */
export class Field {
  /** The rules that the plan was made from. */
  sources: readonly Fields[] = NONE;
  steps: Step[] = [];
  /** The type that is given or implied. */
  type: string | undefined = undefined;
  /** What `fields` and `variants` give, which is merged into one node. */
  shapes: readonly unknown[] = NONE;
  variants: readonly Variants[] = NONE;
  conditions: readonly When[] = NONE;
  inherited: Inherited | undefined = undefined;
  /** Set on the plan of `$root` under option `partial`. */
  hasPartialFields = false;
  /** Set on the plan of a record's `keys`. */
  isAboutKey = false;
  /** Set on the plan of the data as a whole. */
  isRoot = false;
  /** Set on that plan unless its rules say what a missing value means. */
  needsValue = false;

  get: ((parent: Fields) => unknown) | Slot | undefined = undefined;
  /** `coerce` as a function. */
  convert: ((value: unknown) => unknown) | Slot | undefined = undefined;
  /** Which layer gave each function. One that gives it anew has it run anew. */
  getLayer = 0;
  convertLayer = 0;
  defaultLayer = 0;
  trim = false;
  normalize: readonly Normalization[] = NONE;
  catch: unknown = undefined;
  default: unknown = undefined;
  nullable: boolean | undefined = undefined;
  omittable = false;
  /** Whether option `partial` is why it may be left out. */
  isOfPartial = false;
  allowBlank = false;
  bail: boolean | undefined = undefined;
  label: string | Slot | undefined = undefined;
  description: string | Slot | undefined = undefined;
  /** That of the last layer to have any. */
  meta: unknown = undefined;
  message: Message | Slot | undefined = undefined;
  /** The `messages` of each layer, the last layer first. */
  messages: readonly unknown[] = NONE;

  // What follows from the above, settled when the last layer is in.
  /** The mode of the value itself and of its children. */
  inner: Mode;
  /** Whether preparing can give anything but what was sent. */
  prepares = false;
  /** Whether a schema under `with` or `anyOf` may coerce to nothing a value that this field would keep. */
  asksNested = false;
  /** Whether `null` counts as left out. */
  dropsNull = false;
  /** Whether a record's key is read as a number or a boolean, without being coerced. */
  readsKey = false;
  /** Under option `revive`: reads the value from its form in JSON. */
  reviver: Reviver | undefined = undefined;
  /** Whether the output can be anything but what was sent. */
  canChange = false;
  /** Whether a missing value can have any step to run. */
  mindsMissing = false;

  // Worked out when first needed.
  converter: FieldConverter | undefined = undefined;
  secrecy: Finding | undefined = undefined;
  /** The plans for the first condition being unmet, and met. */
  branches: (Field | undefined)[] | undefined = undefined;

  constructor(
    readonly planner: Planner,
    readonly mode: Mode,
  ) {
    this.inner = mode;
  }

  /** Adds a step after the others of its stage. */
  addStep(kind: StepKind, name: string, arg: unknown, stage: number, rule?: Rule): Step {
    const { steps } = this;
    let index = steps.length;
    for (; index > 0 && (steps[index - 1] as Step).stage > stage; index--) {
      steps[index] = steps[index - 1] as Step;
    }
    const step = new Step(kind, name, arg, stage, rule);
    steps[index] = step;
    return step;
  }

  /** Adds a test of the value's type, unless the field has the same one. */
  addGuard(name: string, arg: unknown, rule: Rule): void {
    if (this.hasTest(rule, arg)) return;
    this.addStep(rule.custom ? 'custom' : 'rule', name, arg, Stage.guard, rule);
  }

  hasTest(rule: Rule, arg: unknown): boolean {
    return this.steps.some((step) => step.rule === rule && step.arg === arg);
  }

  has(name: string): boolean {
    return this.steps.some((step) => step.name === name);
  }

  /** The `type` that the rules after the guards can rely on. A user's own `type` vouches for nothing. */
  get provenType(): string | undefined {
    const isReplaced = this.steps.some((step) => step.name === 'type' && step.kind === 'custom');
    return isReplaced ? undefined : this.type;
  }

  /** A plan that can be added to without changing this one. */
  copy(): Field {
    const steps = this.steps.map(({ kind, name, arg, stage, rule, twins, needs }) =>
      Object.assign(new Step(kind, name, arg, stage, rule), { twins, needs }),
    );
    const unsettled = { steps, converter: undefined, secrecy: undefined, branches: undefined };
    return Object.assign(new Field(this.planner, this.mode), this, unsettled);
  }
}

/** Whether some rules hold what is sought. With a function among them, only a call can tell. */
export type Finding = 'yes' | 'no' | 'depends';

/** Whether a rule demands a value, whatever the siblings hold. */
export const isAlwaysDemanded = ({ steps }: Field): boolean =>
  steps.some(({ rule, arg }) => rule?.demands && !rule.readsSiblings && arg === true);

/** Whether a failure before `step` keeps it from running. */
export const isGated = (field: Field, step: Step, previous: Step): boolean =>
  (field.bail ?? field.mode.bail) ||
  step.stage !== previous.stage ||
  previous.stage === Stage.guard;

/** The steps after a failed `with` would expect its output. */
export const leavesNoValue = (step: Step): boolean => step.name === 'with';

/** Whether an earlier layer has the same rule with the same argument in this call. */
export const isRepeated = ({ twins, arg }: Step, bindings: Bindings | undefined): boolean =>
  twins?.some((twin) => filled(twin.arg, bindings) === filled(arg, bindings)) ?? false;
