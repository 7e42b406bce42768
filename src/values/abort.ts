// React Native has no `DOMException`, and its signals have neither `reason` nor `throwIfAborted`.

export const abortError = (message: string): Error =>
  typeof DOMException === 'function'
    ? new DOMException(message, 'AbortError')
    : Object.assign(new Error(message), { name: 'AbortError' });

/** What to throw for a signal that has aborted. */
export const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined ? abortError('This operation was aborted') : signal.reason;

// One listener for each signal, since Node warns of a leak at the eleventh.
const watched = new WeakMap<object, { callbacks: Set<() => void>; listener: () => void }>();

/** Calls back when the signal aborts. Gives a function that undoes it. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  let watch = watched.get(signal);
  if (!watch) {
    const callbacks = new Set<() => void>();
    const listener = () => {
      for (const one of callbacks) one();
    };
    watch = { callbacks, listener };
    watched.set(signal, watch);
  }
  const { callbacks, listener } = watch;
  if (callbacks.size === 0) signal.addEventListener('abort', listener);
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener('abort', listener);
  };
}
