import type { Fields } from '../values/kinds.js';

// A hook is an observer's method for one phase of one event, such as `onPaymentCreated`.
const HOOK_NAME = /^(?:before|on|after)[^a-z]/;

/** Whether an object has a hook, of its own or inherited. */
export function hasHooks(observer: object): boolean {
  const isHook = (name: string) =>
    HOOK_NAME.test(name) && typeof (observer as Fields)[name] === 'function';
  for (let at: object | null = observer; at; at = Object.getPrototypeOf(at)) {
    if (Object.getOwnPropertyNames(at).some(isHook)) return true;
  }
  return false;
}

/** Whether an observer is a class, which cannot be called, and so hears through static hooks. */
export function isClass(observer: object): boolean {
  if (typeof observer !== 'function') return false;
  if (Object.getOwnPropertyDescriptor(observer, 'prototype')?.writable !== false) return false;
  // A frozen function's `prototype` is fixed too, and a proxied or compiled class reads as a function.
  return /^class\b/.test(Function.prototype.toString.call(observer)) || hasHooks(observer);
}
