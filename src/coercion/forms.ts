import { writeField } from '../values/fields.js';
import { type Fields, isPlainObject } from '../values/kinds.js';
import type { Path } from '../values/paths.js';
import { Refusal, tooDeep } from '../values/refusal.js';
import { APPEND, formKeySteps, isIndex } from './form-keys.js';
import { listIfDense, markIndexed } from './indexed.js';

export type Form = Iterable<[string, unknown]>;

/** Asks for the tag, since touching the global `FormData` makes Node load all of `fetch`. */
export function isForm(data: unknown): data is Form {
  if (typeof data !== 'object' || data === null) return false;
  const tag = (data as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return (tag === 'URLSearchParams' || tag === 'FormData') && Symbol.iterator in data;
}

/** A form that has no one reading as data. */
export class UnreadableForm {
  constructor(
    readonly path: Path,
    readonly cause: Refusal,
  ) {}
}

const CONFLICT = new Refusal('formConflict', 'type');

const own = (holder: Fields, key: string): unknown =>
  Object.hasOwn(holder, key) ? holder[key] : undefined;

/** What a browser sends for a file input that was left empty. */
const isEmptyUpload = (value: unknown): boolean =>
  typeof value === 'object' && !(value as File).name && (value as File).size === 0;

/** Builds nested data from a form's entries, one at a time. */
class FormTree {
  readonly root: Fields = {};
  /** Groups whose first key was an index, outermost first. */
  readonly #indexed: [holder: Fields, key: string][] = [];

  /** Puts a value in place. Gives the number of steps to the clash, if it clashes with another. */
  add(steps: readonly string[], value: unknown): number | undefined {
    let holder = this.root;
    for (let at = 0; at < steps.length; at++) {
      const key = steps[at] as string;
      const next = steps[at + 1];
      const earlier = own(holder, key);
      if (next !== undefined && next !== APPEND) {
        if (earlier === undefined) {
          writeField(holder, key, {});
          if (isIndex(next)) this.#indexed.push([holder, key]);
        } else if (!isPlainObject(earlier)) return at + 1;
        holder = own(holder, key) as Fields;
        continue;
      }
      if (isPlainObject(earlier)) return at + 1;
      if (earlier === undefined && next === undefined) {
        writeField(holder, key, value);
        break;
      }
      const list = Array.isArray(earlier) ? earlier : earlier === undefined ? [] : [earlier];
      if (list !== earlier) writeField(holder, key, list);
      const rest = steps.slice(at + 2, at + 2 + MAX_LOOKAHEAD);
      if (rest.length === 0) {
        list.push(value);
        break;
      }
      if (rest[0] === APPEND) return at + 1;
      // As in Rails, `items[][qty]` goes to the last item until that one has a `qty`.
      if (!isPlainObject(list.at(-1)) || isTaken(list.at(-1), rest)) list.push({});
      holder = list.at(-1);
      at++;
    }
    return undefined;
  }

  /** The data, with groups numbered from 0 without a gap as arrays. */
  finish(): Fields {
    for (const [holder, key] of this.#indexed.reverse()) {
      const group = own(holder, key) as Fields;
      if (Object.keys(group).every(isIndex))
        writeField(holder, key, markIndexed(listIfDense(group)));
    }
    return this.root;
  }
}

/** Keeps a key with many `[]` from taking quadratic time. */
const MAX_LOOKAHEAD = 32;

function isTaken(item: unknown, steps: readonly string[]): boolean {
  let found = item;
  for (const step of steps) {
    if (step === APPEND) return false;
    if (!isPlainObject(found)) return true;
    found = own(found, step);
    if (found === undefined) return false;
  }
  return true;
}

/** Reads a form as nested data. A key that `isField` knows is one name, whatever it is made of. */
export function readForm(
  form: Form,
  maxDepth: number,
  isField: (key: string) => boolean,
): Fields | UnreadableForm {
  const tree = new FormTree();
  for (const [key, value] of form) {
    const steps = isField(key) ? [key] : formKeySteps(key, maxDepth);
    if (steps.length > maxDepth) {
      return new UnreadableForm(pathOfSteps(steps, maxDepth), tooDeep(maxDepth));
    }
    const clash = tree.add(steps, isEmptyUpload(value) ? '' : value);
    if (clash !== undefined) return new UnreadableForm(pathOfSteps(steps, clash), CONFLICT);
  }
  return tree.finish();
}

const pathOfSteps = (steps: readonly string[], length: number): Path =>
  steps
    .slice(0, length)
    .map((step, at) => (at > 0 && (isIndex(step) || !step) ? Number(step) : step));
