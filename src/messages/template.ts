import { argument } from '../mistakes/arguments.js';
import { isObject } from '../values/kinds.js';

/** Text, or text for each plural category of the rule's argument. */
export type Template = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

const isPluralForm = ([category, text]: [string, unknown]) =>
  PLURAL_CATEGORIES.includes(category) && typeof text === 'string';

export const isTemplate = argument(
  'a string, or strings by plural category such as { one, other }',
  (arg) =>
    typeof arg === 'string' ||
    (isObject(arg) && Object.hasOwn(arg, 'other') && Object.entries(arg).every(isPluralForm)),
);
