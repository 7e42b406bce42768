interface Host {
  readonly Deno?: { permissions?: { querySync?(of: { name: 'env' }): { state: string } } };
  readonly process?: { readonly env: object };
}

function find({ Deno }: Host): object | undefined {
  const state = Deno?.permissions?.querySync?.({ name: 'env' }).state ?? 'granted';
  return state === 'granted' ? undefined : (globalThis as Host).process?.env;
}

/**
 * `process.env`, where Deno lets the program read only some variables. Listing its keys would throw,
 * or ask for the whole environment, so it counts as having just the keys that the rules name.
 */
export const UNLISTABLE: object | undefined = find(globalThis as Host);
