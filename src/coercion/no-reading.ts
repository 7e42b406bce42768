import { Refusal } from '../values/refusal.js';

const SEVERAL_VALUES = new Refusal('singleValue');

/** Why a value has no reading, if there is more to say than that it is of the wrong type. */
export const causeOfNoReading = (value: unknown): Refusal | undefined =>
  Array.isArray(value) && value.length > 1 ? SEVERAL_VALUES : undefined;
