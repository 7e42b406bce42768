/** Levels to spare, for whatever a logger puts around the value. */
const MARGIN = 64;

/** Whether `JSON.stringify` would run out of stack on this value. Only trying can tell. */
export function overflowsJson(value: unknown): boolean {
  let wrapped = value;
  for (let level = 0; level < MARGIN; level++) wrapped = [wrapped];
  try {
    // The caller may have a replacer for bigints, and would then get past them.
    JSON.stringify(wrapped, (_, part) => (typeof part === 'bigint' ? 0 : part));
    return false;
  } catch (error) {
    // The second is Firefox's.
    return ['RangeError', 'InternalError'].includes((error as Error | undefined)?.name as string);
  }
}
