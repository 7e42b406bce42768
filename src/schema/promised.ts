/**
 * A call's ending as a promise, which its error rejects. An async function would wrap the call's own
 * promise in another, at a third of the cost of the whole call.
 */
export function promised<Value>(call: () => Value | Promise<Value>): Promise<Value> {
  try {
    return Promise.resolve(call());
  } catch (error) {
    return Promise.reject(error);
  }
}
