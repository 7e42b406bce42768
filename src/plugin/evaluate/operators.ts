import type { Node } from '../source/syntax.js';
import { hasFixedText, NOT_CONSTANT } from './natives.js';
import { refuse } from './refusal.js';

// The operands may be of any primitive type; `number` only quietens the compiler.
const BINARY: Record<string, (a: number, b: number) => unknown> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  // biome-ignore lint/suspicious/noDoubleEquals: it is the user's operator
  '==': (a, b) => a == b,
  // biome-ignore lint/suspicious/noDoubleEquals: it is the user's operator
  '!=': (a, b) => a != b,
};

export function binary(operator: string, a: unknown, b: unknown, at: Node): unknown {
  if (operator === '===') return a === b;
  if (operator === '!==') return a !== b;
  if (operator === 'in' && typeof a === 'string' && typeof b === 'object')
    return a in (b as object);
  const apply = BINARY[operator] ?? refuse(at);
  const isNullTest = /^[=!]=$/.test(operator) && ((a ?? null) === null) !== ((b ?? null) === null);
  if (!isNullTest && !hasFixedText([a, b])) refuse(at, NOT_CONSTANT);
  return apply(a as number, b as number);
}

export function unary(operator: string, value: unknown, at: Node): unknown {
  if (operator === '!') return !value;
  if (operator === 'typeof') return typeof value;
  if (operator === 'void') return undefined;
  if (Object(value) === value) refuse(at);
  const number = value as number;
  return operator === '-' ? -number : operator === '+' ? +number : ~number;
}

/** Whether `&&`, `||` or `??` gives its left side. */
export const keepsLeft = (operator: string, left: unknown) =>
  operator === '&&' ? !left : operator === '||' ? !!left : left !== undefined && left !== null;
