import { plainCharacters } from './plain-characters.js';

const BOOLEANS = new Map<unknown, boolean>([
  ...[true, 1, 'true', 'yes', 'on', '1'].map((yes) => [yes, true] as const),
  ...[false, 0, 'false', 'no', 'off', '0'].map((no) => [no, false] as const),
]);

export function toBoolean(value: unknown): boolean | undefined {
  const exact = BOOLEANS.get(value);
  if (exact !== undefined || typeof value !== 'string') return exact;
  return BOOLEANS.get(plainCharacters(value).toLowerCase());
}
