import { revision } from '../../registry/revision.js';
import type { Fields } from '../../values/kinds.js';
import type { GeneratedCall } from '../generate/generator.js';
import { TOP } from '../place.js';
import type { Settings } from '../settings.js';
import { mayWait } from './may-wait.js';
import { type Mode, modeOf } from './mode.js';
import type { ProcessorsNode } from './nested-schema.js';
import { Planner } from './planner.js';
import type { RootNode } from './root.js';
import { hasProcessors, startShape } from './shape.js';

/** The plan of some rules for one combination of options. */
export class Plan {
  code: GeneratedCall | undefined = undefined;
  #mayWait: boolean | undefined;

  constructor(
    readonly root: RootNode,
    /** How many more calls the interpreter serves before code is generated. */
    public callsBeforeCode: number,
  ) {}

  /** Generated code never waits, so it serves an async call only if this is false. */
  get mayWait(): boolean {
    this.#mayWait ??= mayWait(this.root);
    return this.#mayWait;
  }
}

// Option `context` may come from requests. Further combinations are left to the interpreter.
const MAX_PLANS_WITH_CODE = 32;

export function planRoot(planner: Planner, rules: unknown, settings: Settings): RootNode {
  const how = { isPartial: settings.partial, takesAnyValue: true };
  return planner.shape(startShape(modeOf(settings), [rules], how), TOP) as RootNode;
}

/** The call's own processors are no part of a plan, since they may be new at each call. */
export const withProcessors = (root: RootNode, own: Settings): RootNode | ProcessorsNode =>
  hasProcessors(own) ? { kind: 'processors', own, shape: root.shape, next: root } : root;

/** The plans of rules that never change: a schema's, or a template's. */
export class Plans {
  readonly #rules: Fields;
  readonly #callsBeforeCode: number;
  #revision = -1;
  #planner!: Planner;
  #plans: Plan[] = [];
  #latest: Plan | undefined;

  constructor(rules: Fields, callsBeforeCode: number) {
    this.#rules = rules;
    this.#callsBeforeCode = callsBeforeCode;
  }

  /** A new one after any change to a registry, since plans have rules and messages built in. */
  get planner(): Planner {
    if (this.#revision !== revision.ofCode || this.#planner.isFull) {
      this.#revision = revision.ofCode;
      this.#planner = new Planner(true);
      this.#plans = [];
      this.#latest = undefined;
    }
    return this.#planner;
  }

  for(settings: Settings): Plan {
    const { planner } = this;
    const mode = modeOf(settings);
    if (!this.#latest || !serves(this.#latest, mode, settings.partial)) {
      this.#latest = this.#find(mode, settings.partial) ?? this.#add(planner, settings);
    }
    return this.#latest;
  }

  #find(mode: Mode, isPartial: boolean): Plan | undefined {
    return this.#plans.find((plan) => serves(plan, mode, isPartial));
  }

  #add(planner: Planner, settings: Settings): Plan {
    const hasRoom = this.#plans.length < MAX_PLANS_WITH_CODE;
    const root = planRoot(planner, this.#rules, settings);
    const plan = new Plan(root, hasRoom ? this.#callsBeforeCode : Infinity);
    if (hasRoom) this.#plans.push(plan);
    return plan;
  }
}

const serves = ({ root: { shape } }: Plan, mode: Mode, isPartial: boolean): boolean =>
  shape.mode === mode && shape.isPartial === isPartial;
