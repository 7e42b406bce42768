import type { Generator } from './generator.js';

/** A page's policy may forbid generated code and report each attempt, so browsers get none. */
export const generator: Generator | undefined = undefined;
