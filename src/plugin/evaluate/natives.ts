// The built-in functions that give the same answer on every machine, at every time.
import type { Node } from '../source/syntax.js';
import { refuse } from './refusal.js';

const words = (text: string) => text.split(/\s+/);

const functionsOf = (owner: object, names: string) =>
  words(names).map((name) => (owner as Record<string, unknown>)[name]);

const CONSTANTS = words('undefined NaN Infinity');

/** Some of these can only be named, as under `isA`. */
const GLOBALS = words(`Array ArrayBuffer BigInt Blob Boolean Date Error File FormData Function JSON
  Map Math Number Object Promise RegExp Set String Symbol Uint8Array URL URLSearchParams WeakMap
  WeakSet decodeURIComponent encodeURIComponent isFinite isNaN parseFloat parseInt`);

export function globalValue(name: string, at: Node): unknown {
  if (!CONSTANTS.includes(name) && !GLOBALS.includes(name)) refuse(at, 'is only known at run time');
  return (globalThis as Record<string, unknown>)[name];
}

export const isGlobalObject = (value: unknown) =>
  GLOBALS.some((name) => (globalThis as Record<string, unknown>)[name] === value);

/** The methods by which built-in objects change. */
export const CHANGING_METHOD =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set(?:[A-Z]\w*)?|delete|clear)$/;

const CHANGING = new Set([
  ...functionsOf(Array.prototype, 'push pop shift unshift splice sort reverse fill'),
  ...functionsOf(Set.prototype, 'add delete'),
  ...functionsOf(Map.prototype, 'set delete'),
]);

/** These turn what they are given into text, which for a date depends on the time zone. */
const CONVERTING = new Set([
  ...[BigInt, Number, RegExp, String, parseFloat, parseInt, encodeURIComponent, decodeURIComponent],
  ...functionsOf(Array.prototype, 'join sort toSorted'),
  ...functionsOf(
    String.prototype,
    `at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf match normalize
    padEnd padStart repeat replace replaceAll slice split startsWith substring toLowerCase
    toUpperCase trim trimEnd trimStart`,
  ),
  ...functionsOf(RegExp.prototype, 'exec test'),
]);

const PURE = new Set([
  ...CONVERTING,
  ...[Array, Boolean, String.raw, Date.UTC, JSON.parse, JSON.stringify],
  ...functionsOf(Object, 'entries freeze fromEntries hasOwn is keys values'),
  ...functionsOf(Array, 'from isArray of'),
  ...functionsOf(Math, 'abs ceil floor max min pow round sign sqrt trunc'),
  ...functionsOf(Number, 'isFinite isInteger isNaN isSafeInteger'),
  ...functionsOf(Number.prototype, 'toFixed toString'),
  ...functionsOf(
    Array.prototype,
    `at concat entries every filter find findIndex findLast flat flatMap forEach includes indexOf
    keys map reduce reduceRight slice some toReversed toSpliced values with`,
  ),
  ...functionsOf(Set.prototype, 'entries forEach has values'),
  ...functionsOf(Map.prototype, 'entries forEach get has keys values'),
  ...functionsOf(Date.prototype, 'getTime toISOString valueOf'),
]);

export const NOT_CONSTANT = 'may give something else at run time';

/** Whether a value's text is the same everywhere. */
export const hasFixedText = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every(hasFixedText)
    : Object(value) !== value || value instanceof RegExp;

interface Caller {
  /** Whether this is a function of the user's that can be evaluated. */
  canCall(value: unknown): boolean;
  checkWritable(object: unknown, at: Node): void;
}

export function callNative(
  fn: unknown,
  receiver: unknown,
  args: unknown[],
  at: Node,
  caller: Caller,
): unknown {
  if (fn === Object.assign) caller.checkWritable(args[0], at);
  else if (CHANGING.has(fn)) caller.checkWritable(receiver, at);
  else if (!PURE.has(fn) || typeof fn !== 'function') refuse(at, NOT_CONSTANT);
  // Such a pattern remembers where it last matched.
  if (receiver instanceof RegExp && (receiver.global || receiver.sticky)) refuse(at, NOT_CONSTANT);
  const callbacks = args.filter((arg) => typeof arg === 'function');
  if (!callbacks.every((one) => caller.canCall(one) || PURE.has(one))) refuse(at, NOT_CONSTANT);
  const hasDate = [receiver, ...args].flat(Infinity).some((one) => one instanceof Date);
  if (hasDate && [fn, ...callbacks].some((one) => CONVERTING.has(one))) refuse(at, NOT_CONSTANT);
  return Reflect.apply(fn as () => unknown, receiver, args);
}

/** A day, which is read as UTC, or a time with its offset. */
const FIXED_DATE = /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/;

export function construct(made: unknown, args: unknown[], at: Node): unknown {
  const [first] = args;
  const isFixed =
    made === Date
      ? args.length === 1 &&
        (typeof first === 'string'
          ? FIXED_DATE.test(first)
          : typeof first === 'number' || first instanceof Date)
      : made === RegExp
        ? hasFixedText(args)
        : made === Set || made === Map || made === Array;
  return isFixed ? Reflect.construct(made as typeof Array, args) : refuse(at, NOT_CONSTANT);
}
