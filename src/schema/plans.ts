import { revision } from '../registry/revision.js';
import { type Fields, listOf } from '../values/kinds.js';
import { SHORTCUTS } from '../values/shortcuts.js';
import type { Answers, GeneratedCall, Matched, Way } from './generate/generated.js';
import { generator } from './generate/generator.js';
import type { Lowering } from './lower/lowering.js';
import { modeFor, modeOf } from './lower/mode.js';
import { RulesLowering } from './lower/object.js';
import { startShape } from './lower/shape.js';
import type { Root } from './nodes/root.js';
import type { Mode } from './registries.js';
import { contextsIn } from './rules/search.js';
import { TOP } from './run/place.js';
import { WARM_UP } from './run/warm-up.js';
import type { Settings } from './settings.js';

/** The nodes of some rules for one combination of options. */
export interface Plan {
  readonly root: Root;
  readonly mode: Mode;
  readonly isPartial: boolean;
  /** `null` where none can be made. */
  readonly code: { [Chosen in Way]: GeneratedCall<Answers[Chosen]> | null | undefined };
  /** How many more calls the nodes serve before code is generated. One on big data counts as several. */
  callsBeforeCode: number;
}

// Option `context` may come from requests. Further combinations get no code.
const MAX_PLANS_WITH_CODE = 32;
const WEIGHT_OF_MODE = 20;

export const lowerRoot = (
  lowering: Lowering,
  rules: unknown,
  mode: Mode,
  isPartial: boolean,
): Root =>
  lowering.shape(startShape(mode, [rules], { isPartial, takesAnyValue: true }), TOP) as Root;

/** Counts a call, and gives the plan's code for it once the plan has earned that. */
export function codeOf<Chosen extends Way>(plan: Plan, way: Chosen, template?: Matched) {
  if (plan.code[way] === undefined && plan.callsBeforeCode-- <= 0) {
    plan.code[way] = (generator?.call(plan.root, way, template) ?? null) as never;
  }
  return (plan.code[way] ?? undefined) as GeneratedCall<Answers[Chosen]> | undefined;
}

/** The plans of rules that never change: a schema's, or a template's. */
export class Plans {
  readonly #rules: Fields;
  #callsBeforeCode: number;
  /** The contexts that the rules have layers for; `undefined` if a function may bring more. */
  #contexts: ReadonlySet<string> | undefined | null = null;
  #revision = -1;
  #lowering!: Lowering;
  #plans: Plan[] = [];
  #latest: Plan | undefined;
  #latestKin: object | undefined;

  constructor(rules: Fields, callsBeforeCode: number) {
    this.#rules = rules;
    this.#callsBeforeCode = callsBeforeCode;
  }

  /** A new one after any change to a registry, since plans have rules and messages built in. */
  get lowering(): Lowering {
    if (this.#revision !== revision.ofCode || this.#lowering.isFull) {
      // What outgrew one lowering may outgrow the next, before its code has repaid its making.
      if (SHORTCUTS && this.#revision === revision.ofCode) this.#callsBeforeCode ||= WARM_UP.calls;
      this.#revision = revision.ofCode;
      this.#lowering = new RulesLowering(true);
      this.#plans = [];
      this.#latest = undefined;
    }
    return this.#lowering;
  }

  for(settings: Settings): Plan {
    const { lowering } = this;
    if (this.#latest && settings.kin === this.#latestKin) return this.#latest;
    const mode = settings.context === 'default' ? modeOf(settings) : this.#modeIn(settings);
    if (!this.#latest || !serves(this.#latest, mode, settings.partial)) {
      this.#latest =
        this.#find(mode, settings.partial) ?? this.#add(lowering, mode, settings.partial);
    }
    this.#latestKin = settings.kin;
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

  #add(lowering: Lowering, mode: Mode, isPartial: boolean): Plan {
    const hasRoom = this.#plans.length < MAX_PLANS_WITH_CODE;
    if (!hasRoom) lowering.grow(WEIGHT_OF_MODE);
    const root = lowerRoot(lowering, this.#rules, mode, isPartial);
    const callsBeforeCode = hasRoom ? this.#callsBeforeCode : Infinity;
    const code = { sync: undefined, async: undefined, verdict: undefined };
    const plan = { root, mode, isPartial, code, callsBeforeCode };
    if (hasRoom) this.#plans.push(plan);
    return plan;
  }
}

const serves = (plan: Plan, mode: Mode, isPartial: boolean): boolean =>
  plan.mode === mode && plan.isPartial === isPartial;
