/** How often rules must come before each kind of work is spent on them. Tests lower these. */
export const WARM_UP = {
  /** Before plain rules get a template. Making one costs about as much as planning them five times. */
  sightings: 8,
  /** Before a template gets code, which costs about as much as a few hundred interpreted calls. */
  calls: 200,
  /** Before a schema gets code. For ten fields that takes 3 ms, and saves 3 µs in each call. */
  schemaCalls: 1000,
  /** So many members of lists and records count as a call: a row saves as much as one, a number far less. */
  membersPerCall: 4,
  /** A list this long repays its own code in a single call. */
  members: 10_000,
};

/** The members of lists and records that the nodes have walked since the latest call began. */
export const work = { members: 0 };
