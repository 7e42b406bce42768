import fc from 'fast-check';

/**
 * Runs a seeded property. For a longer or different search, set PROPERTY_SEED and PROPERTY_SCALE
 * (a factor on the number of runs).
 */
export function assertProperty(arbitrary, predicate, runs = 150) {
  fc.assert(
    fc.property(arbitrary, (value) => {
      predicate(value);
    }),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 20260527),
      numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1),
      includeErrorInReport: true,
    },
  );
}
