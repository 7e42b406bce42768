// React Native has no `DOMException`, and its signals have neither `reason` nor `throwIfAborted`.

export const abortError = (message: string): Error =>
  typeof DOMException === 'function'
    ? new DOMException(message, 'AbortError')
    : Object.assign(new Error(message), { name: 'AbortError' });

/** What to throw for a signal that has aborted. */
export const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined ? abortError('This operation was aborted') : signal.reason;
