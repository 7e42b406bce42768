// What a figure means depends on its shape, not on its digits: `$1,250.00` is read as `$1,111.11` is.
// So the full reader is asked once for each shape, and this file knows no locale and no currency.
import { decimalOf, POWERS_OF_TEN, SAFE_DIGITS } from '../values/decimal.js';
import { digitsOf } from './separators.js';

/** A full reader. It gives plain decimal text, or anything else to refuse. */
export type ReadFigure = (text: string, locale: string | undefined) => unknown;

/** A character of a shape, in a tree of all that have been seen. */
class Step {
  next: Step | undefined = undefined;
  /** Whether the full reader has been asked about the shape that ends here. */
  isKnown = false;
  /** 0 if the shape does not settle the reading. */
  sign = 0;
  /** The power of ten that the last digit is worth. */
  exponent = 0;

  constructor(
    readonly code: number,
    /** Another character that has been seen in this place. */
    readonly other: Step | undefined,
  ) {}
}

interface Tree {
  readonly locale: string | undefined;
  readonly root: Step;
  /** The code of the locale's own zero, which may be ours. */
  readonly ownZero: number;
}

const ZERO = 48;
const MAX_LENGTH = 48;
/** Text and locales come from requests. A tree counts as a step for each character of its tag. */
const MAX_STEPS = 20_000;

const kinds = new Map<string, Shapes>();
let stepCount = 0;

/** Readers of the same `kind` share what they learn, so they must read alike. */
export function shapesOf(kind: string, readInFull: ReadFigure): Shapes | undefined {
  if (!kinds.has(kind)) kinds.set(kind, new Shapes(readInFull));
  return kinds.get(kind);
}

export class Shapes {
  readonly #trees = new Map<string | undefined, Tree>();
  #latest: Tree | undefined = undefined;

  constructor(private readonly readInFull: ReadFigure) {}

  forget(): void {
    this.#trees.clear();
    this.#latest = undefined;
  }

  #treeOf(locale: string | undefined): Tree {
    const tree = this.#trees.get(locale) ?? plant(locale);
    this.#trees.set(locale, tree);
    this.#latest = tree;
    return tree;
  }

  /** The number that the full reader would find in the text, or `undefined` to leave the text to it. */
  read(text: string, locale: string | undefined): number | undefined {
    const { length } = text;
    if (length > MAX_LENGTH) return undefined;
    const latest = this.#latest;
    const tree = latest !== undefined && latest.locale === locale ? latest : this.#treeOf(locale);
    const { ownZero } = tree;
    let step = tree.root;
    let digits = 0;
    let count = 0;
    for (let at = 0; at < length; at++) {
      let code = text.charCodeAt(at);
      const zero = code < ownZero ? ZERO : ownZero;
      const digit = code - zero;
      if (digit >= 0 && digit <= 9) {
        count = count * 10 + digit;
        // A first zero is part of the shape, since `0,250` has no group of thousands.
        if (digits++ > 0 || digit > 0) code = zero + 1;
      }
      let next = step.next;
      while (next !== undefined && next.code !== code) next = next.other;
      if (next === undefined) return learn(text, tree, this.readInFull);
      step = next;
    }
    if (!step.isKnown) return learn(text, tree, this.readInFull);
    const { sign, exponent } = step;
    // Readers differ on the sign of zero.
    if (sign === 0 || (sign < 0 && count === 0)) return undefined;
    // Both numbers are exact, so the result is the one nearest to the decimal.
    const power = POWERS_OF_TEN[Math.abs(exponent)] as number;
    return sign * (exponent < 0 ? count / power : count * power);
  }
}

function plant(locale: string | undefined): Tree {
  makeRoom(locale?.length ?? 1);
  const digits = locale === undefined ? '' : digitsOf(locale).join('');
  const first = digits.charCodeAt(0);
  const areInOrder =
    digits.length === 10 && [...digits].every((one, at) => one.charCodeAt(0) === first + at);
  return { locale, root: new Step(0, undefined), ownZero: areInOrder ? first : ZERO };
}

function makeRoom(steps: number): void {
  stepCount += steps;
  if (stepCount <= MAX_STEPS) return;
  for (const shapes of kinds.values()) shapes.forget();
  stepCount = steps;
}

/** Notes what the reader makes of the text's shape, for the next text that has it. */
function learn(text: string, { locale, root, ownZero }: Tree, read: ReadFigure): undefined {
  let step = root;
  let shape = '';
  let digits = '';
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    const zero = code < ownZero ? ZERO : ownZero;
    if (code >= zero && code <= zero + 9) {
      if (digits !== '' || code > zero) code = zero + 1;
      digits += code - zero;
    }
    shape += String.fromCharCode(code);
    step = stepAfter(step, code);
  }
  step.isKnown = true;
  const reading = read(shape, locale);
  if (typeof reading !== 'string' || digits === '') return;
  const found = decimalOf(reading);
  // In `1e1`, for one, not every digit belongs to the figure.
  if (found.digits !== digits.replace(/^0/, '')) return;
  if (Math.max(digits.length + Math.max(found.exponent, 0), -found.exponent) > SAFE_DIGITS) return;
  step.sign = reading.startsWith('-') ? -1 : 1;
  step.exponent = found.exponent;
}

function stepAfter(step: Step, code: number): Step {
  for (let next = step.next; next; next = next.other) if (next.code === code) return next;
  makeRoom(1);
  step.next = new Step(code, step.next);
  return step.next;
}
