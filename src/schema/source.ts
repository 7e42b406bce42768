import { type Fields, isObject, isPlainObject } from '../values/kinds.js';
import type { Plans } from './plan/plans.js';
import {
  derive,
  type OwnOptions,
  type Registries,
  type Settings,
  withOptions,
} from './settings.js';

/** What a schema was made from: all that the planner needs when it meets one among the rules. */
export interface SchemaSource {
  readonly rules: Fields;
  readonly options: (Fields & OwnOptions) | undefined;
  readonly registries: Registries;
  readonly plans: Plans;
}

export const SOURCE = Symbol('paramguard.source');

/** The source of one of our schemas; `undefined` for plain rules and anything else. */
export const sourceOf = (rules: unknown): SchemaSource | undefined =>
  isObject(rules) ? (rules as { [SOURCE]?: SchemaSource })[SOURCE] : undefined;

/** Whether rules are a plain object. The constructor is several times quicker to ask than the prototype. */
export const isRulesObject = (rules: unknown): rules is Fields =>
  isObject(rules) && (rules.constructor === Object || isPlainObject(rules));

/** The same where the keys are a user's names. V8 is slow to read from a shape that is new to it. */
export const isRulesOfFields = (rules: unknown): rules is Fields =>
  isPlainObject(rules) || isRulesObject(rules);

/** The settings inside a nested schema: its own options, unless the call set them. */
export const settingsInside = (outer: Settings, source: SchemaSource): Settings =>
  derive(outer, source, enter);

function enter(outer: Settings, { options = {} }: SchemaSource): Settings {
  const own = withOptions(outer, options);
  return outer.pinned ? withOptions(own, outer.pinned) : own;
}
