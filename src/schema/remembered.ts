/** What `make` gave when this key first came. */
export function remembered(
  memory: WeakMap<object, unknown>,
  key: object,
  make: () => unknown,
): unknown {
  if (!memory.has(key)) memory.set(key, make());
  return memory.get(key);
}
