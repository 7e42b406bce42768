// Each realm (an iframe, a `vm` context, a Jest sandbox) has its own copy of the built-in classes.

const BUILT_IN_SOURCE = /^function \w+\(\) \{\s*\[native code\]\s*\}$/;

const sourceOf = (kind: unknown): string =>
  typeof kind === 'function' ? Function.prototype.toString.call(kind) : '';

/** Whether `kind` is a built-in class, and the value an instance of another realm's copy of it. */
export function isInstanceAcrossRealms(value: unknown, kind: object): boolean {
  if (Object(value) !== value || (value instanceof Object && kind instanceof Object)) return false;
  // A name alone would also match a user's class that is called `Map`.
  const source = sourceOf(kind);
  if (!BUILT_IN_SOURCE.test(source)) return false;
  for (let above = Object.getPrototypeOf(value); above; above = Object.getPrototypeOf(above)) {
    const owner = Object.getOwnPropertyDescriptor(above, 'constructor')?.value;
    if (sourceOf(owner) === source && owner.prototype === above) return true;
  }
  return false;
}
