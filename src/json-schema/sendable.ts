import { ruleErrorAt } from '../schema/place.js';
import type { Field } from '../schema/plan/field.js';
import type { Site } from './conversion.js';

/** A model writes JSON, so some fields would fail whatever it sent. */
export function refuseIfUnsendable(field: Field, { place, key }: Site): void {
  const { type } = field;
  if (type === 'file' && !field.convert)
    throw ruleErrorAt(place, key, 'a model cannot send a file');
  const coerces = field.inner.coerce || field.convert !== undefined;
  if (!coerces && !field.reviver && (type === 'date' || type === 'bigint')) {
    throw ruleErrorAt(
      place,
      key,
      `a model cannot send a ${type}; give the schema the option revive: true`,
    );
  }
}
