import { argument, either, isBoolean, isText } from '../mistakes/arguments.js';
import { ownField } from '../values/fields.js';
import { isPlainObject } from '../values/kinds.js';

/** What `coerce` reads only on request. */
export interface Readings {
  readonly split?: string | undefined;
}

const READINGS: Record<keyof Readings, (arg: unknown) => boolean> = {
  split: (arg) => isText(arg) && arg !== '',
};

const isReadings = argument(
  "options such as { split: ',' }",
  (arg) =>
    isPlainObject(arg) &&
    Object.entries(arg).every(([name, value]) => {
      const accepts = ownField(READINGS, name);
      return accepts !== undefined && (value === undefined || accepts(value));
    }),
);

export const isCoercion = either(isBoolean, isReadings);
