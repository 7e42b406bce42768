/** How often plain rules must come before each kind of work is spent on them. Tests lower these. */
export const WARM_UP = {
  /** Before they get a template. Making one costs about as much as planning them five times. */
  sightings: 8,
  /** Before code is generated, which costs about as much as a few hundred interpreted calls. */
  calls: 200,
  /** A list this long repays its own code in a single call. */
  members: 10_000,
};
