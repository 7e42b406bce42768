import { WARM_UP } from '../../src/schema/run/warm-up.js';

/** How soon plain rules get a template, and then generated code. Schemas get theirs at once, unless `earning`. */
export const TEMPERATURES = {
  cold: { sightings: Infinity, calls: Infinity },
  coldWithLongLists: { sightings: Infinity, calls: Infinity, members: 0 },
  recognised: { sightings: 0, calls: Infinity },
  earning: { schemaCalls: 2, membersPerCall: Infinity },
  hot: { sightings: 0, calls: 0 },
};

/** Runs `action` as if its rules had been seen that often. */
export function at(temperature, action) {
  const usual = { ...WARM_UP };
  Object.assign(WARM_UP, TEMPERATURES[temperature]);
  const restore = () => Object.assign(WARM_UP, usual);
  try {
    const result = action();
    if (result instanceof Promise) return result.finally(restore);
    restore();
    return result;
  } catch (error) {
    restore();
    throw error;
  }
}
