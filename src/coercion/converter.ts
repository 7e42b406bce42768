import type { DateSettings } from './dates/settings.js';
import type { NumberSettings } from './numbers.js';

/** Gives the converted value, a refusal that names a cause, or `undefined` if there is no reading. */
export type Converter = (value: unknown, settings: NumberSettings & DateSettings) => unknown;

/** Makes a converter or a part of one. The compiler passes its own, to learn which calls to print. */
export type Make = <Args extends unknown[], Part>(
  maker: (...args: Args) => Part,
  ...args: Args
) => Part;

export const makeNow: Make = (maker, ...args) => maker(...args);
