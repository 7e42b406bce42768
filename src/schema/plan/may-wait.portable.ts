import type * as full from './may-wait.js';

/** The answer only decides whether generated code may run, and this build has none. */
export const mayWait: typeof full.mayWait = () => true;
