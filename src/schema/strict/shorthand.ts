import { unknownName } from '../../mistakes/rule-error.js';
import { TYPE_TESTS } from '../../validators/type-tests.js';
import { ownField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';

const FORMATS: Readonly<Record<string, Fields>> = {
  email: { type: 'string', isEmail: { strictDots: true } },
  url: { type: 'string', isUrl: true },
  uuid: { type: 'string', isUuid: true },
};

/** The strict rules that text such as `'email[]?'` stands for, if it stands for any. */
export function longhand(text: string): Fields | undefined {
  if (!text.endsWith('?')) return listOrNamed(text);
  const rules = listOrNamed(text.slice(0, -1));
  return rules && { ...rules, optional: true };
}

function listOrNamed(text: string): Fields | undefined {
  if (!text.endsWith('[]')) {
    return Object.hasOwn(TYPE_TESTS, text) ? { type: text } : ownField(FORMATS, text);
  }
  const each = listOrNamed(text.slice(0, -2));
  return each && { each };
}

/** Says that text stands for no field, and names the nearest that does. */
export function notShorthand(text: string): string {
  const names = [...Object.keys(TYPE_TESTS), ...Object.keys(FORMATS)];
  const ending = `${text.includes('[]') ? '[]' : ''}${text.includes('?') ? '?' : ''}`;
  const candidates = names.map((name) => name + ending);
  return unknownName('type', text, candidates);
}
