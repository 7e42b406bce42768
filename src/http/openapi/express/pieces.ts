/** A parameter of a path. */
export interface Parameter {
  readonly name: string;
  /** What its value must match, as in Express 4's `:id(\d+)`. */
  readonly pattern?: string | undefined;
}

/** The pattern of a wildcard, whose value may hold slashes. */
export const ANY_TEXT = '.*';

/** A path with nothing optional: text and parameters. `undefined` is what OpenAPI cannot spell. */
export type Pieces = readonly (string | Parameter | undefined)[];

/** Each of the starts, followed by each of the ends. */
export const followedBy = (starts: readonly Pieces[], ends: readonly Pieces[]): Pieces[] =>
  starts.flatMap((start) => ends.map((end) => [...start, ...end]));

/** The longer comes first, so that a lone value goes to the first parameter, as in Express. */
export const orNothing = (choices: readonly Pieces[]): Pieces[] => [...choices, []];
