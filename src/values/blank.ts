import { isMissing, isPlainObject } from './kinds.js';

// White space, the empty braille cell, and Unicode's default-ignorable characters up to U+FFFF.
// Those above have no spelling that every reader of a JSON Schema pattern understands.
const UNSEEN = String.raw`\s\x85\xad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u2800\u3164\ufe00-\ufe0f\uffa0\ufff0-\ufff8`;

/** The source of a pattern for blank text. */
export const BLANK_TEXT = `^[${UNSEEN}]*$`;
/** The source of a pattern for all other text. */
export const VISIBLE_TEXT = `[^${UNSEEN}]`;

const VISIBLE = new RegExp(VISIBLE_TEXT);

/** Text with nothing to see: empty, or only white space and invisible characters. */
export function isBlankText(text: string): boolean {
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
