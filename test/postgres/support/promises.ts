/** A promise that the test settles, to fix the order of concurrent work. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export const fail = () => Promise.reject(new Error('undone'));
