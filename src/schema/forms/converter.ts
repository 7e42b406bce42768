import { Refusal } from '../../values/refusal.js';
import type { Bindings } from '../run/slot.js';
import type { Settings } from '../settings.js';

/** Gives the converted value, a refusal that names a cause, or `undefined` if there is no reading. */
export type Converter = (
  value: unknown,
  settings: Settings,
  bindings: Bindings | undefined,
) => unknown;

/** The value is how a form says nothing. A refusal, so that generated code needs no test for it. */
export const NOTHING = new Refusal('invalid');
