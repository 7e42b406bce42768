// What the generator makes. These types stand apart, so that builds without it need not import it.

import type { Root } from '../nodes/root.js';
import type { CallResult, Ending } from '../result.js';
import type { Node } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Link } from '../run/unit.js';
import type { Settings } from '../settings.js';
import type { Match, Pattern } from '../templates/match.js';

/**
 * A whole call. It gives `undefined` for data that it leaves to the nodes. A template's also compares
 * the `rules`, so that their values stay in variables, and gives the same if they differ.
 */
export type GeneratedCall<Answer> = (
  data: unknown,
  settings: Settings,
  input: unknown,
  rules?: unknown,
) => Answer | undefined;

/** The ways to call, each with what it gives. Each has code of its own. */
export interface Answers {
  sync: CallResult;
  async: Ending;
  /** Only whether the data passes. */
  verdict: boolean;
}

export type Way = keyof Answers;

/** What the code of plain rules needs of their template. */
export interface Matched {
  readonly patterns: readonly Pattern[];
  readonly match: Match;
}

/** Each gives `undefined` where no code can be made. */
export interface Generator {
  call<Chosen extends Way>(
    root: Root,
    way: Chosen,
    template: Matched | undefined,
  ): GeneratedCall<Answers[Chosen]> | undefined;
  match(patterns: readonly Pattern[]): Match | undefined;
  linkTo(node: Node): Link;
  /** Runs a container's node by its generated function, unless it may wait. */
  readonly run: (node: Node, scope: Scope, run: Run) => Outcome;
}
