import { isMissing, isPlainObject } from './kinds.js';
import { SHORTCUTS } from './shortcuts.js';

// Anything but white space, the empty braille cell and Unicode's invisible characters.
const VISIBLE = /[^\s\x85\u2800\p{Default_Ignorable_Code_Point}]/u;

/** Text with nothing to see: empty, or only white space and invisible characters. */
export function isBlankText(text: string): boolean {
  if (!SHORTCUTS) return !VISIBLE.test(text);
  const first = text.charCodeAt(0);
  // Most text starts with a visible ASCII character, which settles it.
  return !(first > 32 && first < 127) && !VISIBLE.test(text);
}

/**
 * Whether a value is missing, `[]`, `{}`, or text of only white space and invisible characters.
 * `false` and `0` are not blank.
 */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return isBlankText(value);
  if (Array.isArray(value)) return value.length === 0;
  return isMissing(value) || (isPlainObject(value) && Object.keys(value).length === 0);
}

/** The opposite of {@link isBlank}. */
export const isPresent = (value: unknown): boolean => !isBlank(value);
