import type { DateSettings } from './dates/settings.js';
import type { NumberSettings } from './numbers.js';

/** Gives the converted value, a refusal that names a cause, or `undefined` if there is no reading. */
export type Converter = (value: unknown, settings: NumberSettings & DateSettings) => unknown;
