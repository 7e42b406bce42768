import type * as full from './emit-conversion.js';

/** These builds generate no code. */
export const emitConversion: typeof full.emitConversion = () => undefined;
