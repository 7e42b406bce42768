/**
 * Guards code that changes nothing but the speed, and only over many calls. The production build for
 * browsers writes `false` in its place, so that a page does not download that code.
 */
export const SHORTCUTS: boolean = true;
