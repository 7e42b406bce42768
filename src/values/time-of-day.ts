/** What `<input type="time">` sends, with the longer fractions of databases and of Temporal. */
export const PLAIN_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?$/;

/** Whether a value is a time of day written as `HH:MM`, with or without seconds. */
export const isPlainTime = (value: unknown): value is string =>
  typeof value === 'string' && value[2] === ':' && PLAIN_TIME.test(value);

/** A number that sorts as the time does, so `09:00` ties with `09:00:00`. `NaN` if it is no time. */
export const rankOfTime = (value: unknown): number =>
  isPlainTime(value) ? Number(value.replaceAll(':', '').padEnd(6, '0')) : Number.NaN;
