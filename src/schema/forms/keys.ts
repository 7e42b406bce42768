import { isAmong, readingsOfKey } from '../../coercion/choices.js';
import { hasType } from '../../validators/type-tests.js';
import { isSet, listOf } from '../../values/kinds.js';
import type { Presence } from '../nodes/presence.js';
import { type Bindings, Slot } from '../run/slot.js';
import { choicesOf } from './asking.js';

export const isOnlyText = (choices: unknown): boolean =>
  (isSet(choices) ? [...choices] : listOf(choices)).every((choice) => typeof choice === 'string');

/** Reads a record's key as the number or boolean that its rules ask for, if they ask for one. */
export function keyReaderOf({ voice: { type }, rules }: Presence) {
  const choosing = rules.filter(({ rule }) => rule.choicesIn);
  const asksForOther =
    ['integer', 'number', 'bigint', 'boolean'].includes(type as string) ||
    choosing.some((one) => one.arg instanceof Slot || !isOnlyText(choicesOf(one, undefined)));
  if (type === 'string' || !asksForOther) return undefined;
  return (key: unknown, bindings: Bindings | undefined): unknown => {
    if (typeof key !== 'string') return key;
    const readings = readingsOfKey(key);
    if (type !== undefined) return readings.find((one) => hasType(one, type)) ?? key;
    const choices = choosing.map((one) => choicesOf(one, bindings));
    return [key, ...readings].find((one) => choices.some((some) => isAmong(one, some))) ?? key;
  };
}
