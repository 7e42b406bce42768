import type * as full from './nearest.js';

/** A page's visitors have no use for a guess at what its author meant. */
export const nearestName: typeof full.nearestName = () => undefined;
