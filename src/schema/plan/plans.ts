import { revision } from '../../registry/revision.js';
import { type Fields, listOf } from '../../values/kinds.js';
import type { GeneratedCall } from '../generate/generator.js';
import { TOP } from '../place.js';
import { WARM_UP } from '../recognise/warm-up.js';
import type { Settings } from '../settings.js';
import { mayWait } from './may-wait.js';
import { type Mode, modeFor, modeOf } from './mode.js';
import type { ProcessorsNode } from './nested-schema.js';
import { Planner } from './planner.js';
import type { RootNode } from './root.js';
import { contextsIn } from './search.js';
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
const WEIGHT_OF_MODE = 20;

export function planRoot(
  planner: Planner,
  rules: unknown,
  mode: Mode,
  isPartial: boolean,
): RootNode {
  const how = { isPartial, takesAnyValue: true };
  return planner.shape(startShape(mode, [rules], how), TOP) as RootNode;
}

/** The call's own processors are no part of a plan, since they may be new at each call. */
export const withProcessors = (root: RootNode, own: Settings): RootNode | ProcessorsNode =>
  hasProcessors(own) ? { kind: 'processors', own, shape: root.shape, next: root } : root;

/** The plans of rules that never change: a schema's, or a template's. */
export class Plans {
  readonly #rules: Fields;
  #callsBeforeCode: number;
  /** The contexts that the rules have layers for; `undefined` if a function may bring more. */
  #contexts: ReadonlySet<string> | undefined | null = null;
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
      // What outgrew one planner may outgrow the next, before its code has repaid its making.
      if (this.#revision === revision.ofCode) this.#callsBeforeCode = WARM_UP.calls;
      this.#revision = revision.ofCode;
      this.#planner = new Planner(true);
      this.#plans = [];
      this.#latest = undefined;
    }
    return this.#planner;
  }

  for(settings: Settings): Plan {
    const { planner } = this;
    const mode = settings.context === 'default' ? modeOf(settings) : this.#modeIn(settings);
    if (!this.#latest || !serves(this.#latest, mode, settings.partial)) {
      this.#latest =
        this.#find(mode, settings.partial) ?? this.#add(planner, mode, settings.partial);
    }
    return this.#latest;
  }

  /** Contexts that the rules do not name share a plan. */
  #modeIn(settings: Settings): Mode {
    if (this.#contexts === null) this.#contexts = contextsIn(this.#rules);
    const named = this.#contexts;
    const context = listOf(settings.context).filter((name) => named?.has(name) ?? true);
    return modeFor(settings, context);
  }

  #find(mode: Mode, isPartial: boolean): Plan | undefined {
    return this.#plans.find((plan) => serves(plan, mode, isPartial));
  }

  #add(planner: Planner, mode: Mode, isPartial: boolean): Plan {
    const hasRoom = this.#plans.length < MAX_PLANS_WITH_CODE;
    if (!hasRoom) planner.grow(WEIGHT_OF_MODE);
    const root = planRoot(planner, this.#rules, mode, isPartial);
    const plan = new Plan(root, hasRoom ? this.#callsBeforeCode : Infinity);
    if (hasRoom) this.#plans.push(plan);
    return plan;
  }
}

const serves = ({ root: { shape } }: Plan, mode: Mode, isPartial: boolean): boolean =>
  shape.mode === mode && shape.isPartial === isPartial;
