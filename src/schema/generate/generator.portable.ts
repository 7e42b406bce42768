import type { Generator } from './generated.js';

/** Edge runtimes forbid generated code, and a page's policy may report each attempt. */
export const generator: Generator | undefined = undefined;
