import type { Postponed } from './postponed.js';
import type { FieldFor, FieldRules } from './rules.js';
import type { FieldArgument } from './rules-argument.js';

/**
 * Returns one field's rules unchanged, with their exact types kept and their callbacks typed.
 *
 * @example
 * const slug = defineField({ required: true, type: 'string', check: (text) => !text.includes(' ') });
 * const post = schema({ slug, parent: { ...slug, required: false } });
 */
export function defineField<
  Written,
  const Given extends Postponed<Written, FieldFor<Written>, FieldRules>,
>(rules: FieldArgument<Written, Given>): Given {
  return rules as Given;
}
