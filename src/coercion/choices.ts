import { isSet } from '../values/kinds.js';
import { isTickedBox } from './booleans.js';
import type { Converter } from './converter.js';

export const isAmong = (value: unknown, choices: unknown): boolean =>
  isSet(choices) ? choices.has(value) : Array.isArray(choices) && choices.includes(value);

/** The number or boolean among the choices that some text stands for, or else the text. */
export function toChoice(
  value: unknown,
  choices: unknown,
  settings: Parameters<Converter>[1],
  converters: readonly (Converter | undefined)[],
): unknown {
  if (typeof value !== 'string' && !isTickedBox(value)) return value;
  const has = (one: unknown) => isAmong(one, choices);
  if (has(value)) return value;
  const readings = converters.map((convert) => convert?.(value, settings));
  return readings.find((reading) => reading !== undefined && has(reading)) ?? value;
}

/** An object's keys are text, so `'1'` is how it holds the number. Only that spelling counts. */
export function readingsOfKey(key: string): unknown[] {
  const whole = /^-?\d{1,400}$/.test(key) ? [BigInt(key)] : [];
  return [Number(key), ...whole, key === 'true'].filter((reading) => String(reading) === key);
}
