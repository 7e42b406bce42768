export const DAY = 86_400_000;

/** A day is midnight UTC when it comes from coercion or PGlite, and local midnight from pg. */
export const isUtcMidnight = (date: Date): boolean => date.getTime() % DAY === 0;

export const isLocalMidnight = (date: Date): boolean => isUtcMidnight(localClock(date));

/** A `Date` whose UTC fields read as this one's local fields do. */
export function localClock(date: Date): Date {
  const clock = new Date(date);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return clock;
}
