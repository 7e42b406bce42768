import { isMissing, isPlainObject } from './kinds.js';

/** Empty text, or white space only. */
export function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0);
  // Most text starts with a visible ASCII character, which settles it.
  return !(first > 32 && first < 127) && text.trim() === '';
}

/** Whether a value is missing, white space, `[]` or `{}`. `false` and `0` are not blank. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return isBlankText(value);
  if (Array.isArray(value)) return value.length === 0;
  return isMissing(value) || (isPlainObject(value) && Object.keys(value).length === 0);
}

/** The opposite of {@link isBlank}. */
export const isPresent = (value: unknown): boolean => !isBlank(value);
