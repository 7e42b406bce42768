import { isRepeated } from './indexed.js';
import { plainCharacters } from './plain-characters.js';

const BOOLEANS = new Map<unknown, boolean>([
  ...[true, 1, 'true', 't', 'yes', 'y', 'on', '1'].map((yes) => [yes, true] as const),
  ...[false, 0, 'false', 'f', 'no', 'n', 'off', '0'].map((no) => [no, false] as const),
]);

export function toBoolean(value: unknown): boolean | undefined {
  const exact = BOOLEANS.get(value);
  if (exact !== undefined) return exact;
  if (typeof value === 'string') return BOOLEANS.get(plainCharacters(value).toLowerCase());
  return isTickedBox(value) || undefined;
}

/** A hidden input says no under a checkbox's name, so a tick sends both answers, in either order. */
export function isTickedBox(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2 || !isRepeated(value)) return false;
  const answers = value.map((one) =>
    typeof one === 'string' ? one !== '' && toBoolean(one) : null,
  );
  return answers.includes(true) && answers.includes(false);
}
