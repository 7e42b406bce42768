/** An object that shows a registry as it is now, and refuses every change. */
export function readOnlyView<Entry>(
  names: () => Iterable<string>,
  find: (name: string) => Entry | undefined,
): Readonly<Record<string, Entry>> {
  const get = (_: object, name: string | symbol) =>
    typeof name === 'string' ? find(name) : undefined;
  const refuse = () => false;
  return new Proxy(Object.create(null), {
    get,
    has: (target, name) => get(target, name) !== undefined,
    ownKeys: () => [...new Set(names())],
    getOwnPropertyDescriptor(target, name) {
      const value = get(target, name);
      return value === undefined ? undefined : { value, enumerable: true, configurable: true };
    },
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
    setPrototypeOf: refuse,
    preventExtensions: refuse,
  });
}
