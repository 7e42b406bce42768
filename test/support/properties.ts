import fc from 'fast-check';

/**
 * For a longer or different search, set PROPERTY_SEED and PROPERTY_SCALE (a factor on the number
 * of runs).
 */
const parameters = (runs) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 20260527),
  numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1),
  includeErrorInReport: true,
});

/** Runs a seeded property. */
export function assertProperty(arbitrary, predicate, runs = 150) {
  const property = fc.property(arbitrary, (value) => {
    predicate(value);
  });
  fc.assert(property, parameters(runs));
}

/** For a generator that takes a seed, which there is no use in shrinking. */
export const seeds = fc.noShrink(fc.noBias(fc.integer()));

/** Runs a seeded property whose predicate is async. */
export function assertAsyncProperty(arbitrary, predicate, runs = 150) {
  const property = fc.asyncProperty(arbitrary, async (value) => {
    await predicate(value);
  });
  return fc.assert(property, parameters(runs));
}
