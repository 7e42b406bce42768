import type { RulesFor } from './rules.js';
import type { RulesArgument } from './rules-argument.js';

/**
 * Returns the rules unchanged, with their exact types kept and their callbacks typed.
 *
 * @example
 * const rules = defineRules({ name: { required: true, type: 'string' } });
 * type Person = Infer<typeof rules>; // { name: string }
 */
export function defineRules<Written, const Given extends RulesFor<Written>>(
  rules: RulesArgument<Written, Given>,
): Given {
  return rules as Given;
}
