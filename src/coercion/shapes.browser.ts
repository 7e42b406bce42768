import type * as full from './shapes.js';

/** A page reads too few figures to repay the download of the code that remembers their shapes. */
export const shapesOf: typeof full.shapesOf = () => undefined;
