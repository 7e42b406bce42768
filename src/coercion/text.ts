import { Refusal } from '../values/refusal.js';

const TOO_MANY_DIGITS = new Refusal('tooManyDigits');

export function toText(value: unknown): string | Refusal | undefined {
  if (typeof value === 'string') return value;
  // Such a number has lost digits already, when its JSON was parsed.
  if (Number.isInteger(value) && !Number.isSafeInteger(value)) return TOO_MANY_DIGITS;
  const isSimple =
    Number.isFinite(value) || typeof value === 'bigint' || typeof value === 'boolean';
  return isSimple ? String(value) : undefined;
}
