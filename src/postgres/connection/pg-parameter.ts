import { isDate } from '../../values/kinds.js';
import { parameterText } from './parameters.js';

type Prepare = (value: unknown) => unknown;

const holdsDate = (value: unknown): boolean =>
  isDate(value) || (Array.isArray(value) && value.some(holdsDate));

/**
 * A value as pg is to send it. We do not import pg, so `defaults.parseInputDatesAsUTC` shows only
 * in how its own conversion, which `toPostgres` is handed, writes a date.
 */
export function pgParameter(value: unknown, type: number | undefined): unknown {
  // Made first in any case, so that a bad value throws before anything is sent.
  const text = parameterText(value, type);
  if (!holdsDate(value)) return text;
  return {
    toPostgres: (prepare: Prepare) =>
      parameterText(value, type, (date) => String(prepare(date)).includes('+00:00')),
  };
}
