import { oneOf, oneOrMany } from '../mistakes/arguments.js';

const NORMALIZERS = {
  lowercase: (text: string) => text.toLowerCase(),
  uppercase: (text: string) => text.toUpperCase(),
  nfc: (text: string) => text.normalize('NFC'),
  newlines: (text: string) => text.replace(/\r\n?/g, '\n'),
};

export type Normalization = keyof typeof NORMALIZERS;

export const isNormalization = oneOrMany(oneOf(...Object.keys(NORMALIZERS)));

export function normalize(text: string, forms: readonly Normalization[]): string {
  let result = text;
  for (const form of forms) result = NORMALIZERS[form](result);
  return result;
}

/** A list with its strings normalized. It is copied only if one changes; other values stay as they are. */
export function normalizeMembers(value: unknown, forms: readonly Normalization[]): unknown {
  if (forms.length === 0 || !Array.isArray(value)) return value;
  const members = value.map((one) => (typeof one === 'string' ? normalize(one, forms) : one));
  return members.some((one, index) => !Object.is(one, value[index])) ? members : value;
}
