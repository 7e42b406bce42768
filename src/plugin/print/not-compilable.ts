/** Rules that are right, but that only the full library can run. The message is the reason. */
export class NotCompilable extends Error {}
