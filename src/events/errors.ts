import { isThenable } from '../values/kinds.js';

/** The last resort for an error that no caller is there to catch. */
export const logError = (error: unknown): void => console.error(error);

/** Logs the rejection of a callback that nothing waits for. */
export function logRejection(answer: unknown): void {
  if (isThenable(answer)) Promise.resolve(answer).catch(logError);
}

/** Throws one error as it is, and several as an `AggregateError`. */
export function throwAll(errors: readonly unknown[], type: string): void {
  if (errors.length > 1) throw new AggregateError(errors, `Several listeners of ${type} failed`);
  if (errors.length > 0) throw errors[0];
}

/** Runs every emit, though some throw. Gives `false` if any was stopped. */
export function emitEach<Item>(
  items: readonly Item[],
  emit: (item: Item) => boolean,
  type: string,
): boolean {
  const errors: unknown[] = [];
  let completed = true;
  for (const item of items) {
    try {
      if (!emit(item)) completed = false;
    } catch (error) {
      errors.push(error);
    }
  }
  throwAll(errors, type);
  return completed;
}
