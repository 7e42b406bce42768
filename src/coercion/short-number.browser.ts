import type * as full from './short-number.js';

/** A page reads too few numbers to repay the download of a quicker way. */
export const shortNumber: typeof full.shortNumber = () => -1;
