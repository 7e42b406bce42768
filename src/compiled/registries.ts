import { globalAdditions } from '../schema/additions.js';
import type { Registries } from '../schema/registries.js';
import type { Rule } from '../validators/define.js';

/** The rules that the page's nodes have, by name. */
export const rulesInUse = new Map<string, Rule>();

/** A page has no table of rules, and lowers nothing. */
export const registries = {
  rules: rulesInUse,
  messages: globalAdditions.messages,
} as Partial<Registries> as Registries;

/** What `addValidator` was given under this name. */
export const customRuleNamed = (name: string): Rule | undefined =>
  globalAdditions.customRules?.current.get(name);
