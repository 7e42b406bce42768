import { isBlankText } from '../values/blank.js';
import { ownField, writeField } from '../values/fields.js';
import { isNameless } from '../values/files.js';
import { type Fields, isObject, isPlainObject } from '../values/kinds.js';
import type { Path } from '../values/paths.js';
import { Refusal, tooDeep } from '../values/refusal.js';
import { APPEND, formKeySteps, isIndex, isNumbered, shortIndexIn } from './form-keys.js';
import { markNesting, markNumbered, markRepeated } from './indexed.js';

export type Form = Iterable<[string, unknown]>;

/** Asks for the tag, since touching the global `FormData` makes Node load all of `fetch`. */
export function isForm(data: unknown): data is Form {
  if (typeof data !== 'object' || data === null) return false;
  const tag = (data as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  // The last is what the HTTP helpers make of a framework's parsed form.
  const isTagged = tag === 'URLSearchParams' || tag === 'FormData' || tag === 'ParsedForm';
  return isTagged && Symbol.iterator in data;
}

/** A form that has no one reading as data. */
export class UnreadableForm {
  constructor(
    readonly path: Path,
    readonly cause: Refusal,
  ) {}
}

const CONFLICT = new Refusal('formConflict', 'type');

/** A file input that was left empty: a `File` with no name or content, or a parser's empty bytes. */
export function isEmptyUpload(value: unknown): boolean {
  if (ArrayBuffer.isView(value)) return value.byteLength === 0;
  return (
    isObject(value) && typeof value.arrayBuffer === 'function' && !value.size && isNameless(value)
  );
}

/** Data that no form made may be cyclic. */
const MAX_BLANK_INPUTS = 1000;

/** Whether every input of a group was left blank. Outside a form, an empty object has no inputs. */
export function isBlankGroup(group: unknown, isForm: boolean): boolean {
  const groups = [group];
  let count = 0;
  let hasInput = isForm;
  for (const value of groups) {
    if (!isPlainObject(value) && !Array.isArray(value)) return false;
    // Listing the keys of a long list would cost more than checking it.
    if (Array.isArray(value) && value.length > MAX_BLANK_INPUTS) return false;
    for (const key in value) {
      // A getter must run only once, when its field is read.
      const { value: input, get } = Object.getOwnPropertyDescriptor(value, key) ?? {};
      if (get || (++count > MAX_BLANK_INPUTS && !isForm)) return false;
      if (typeof input === 'string' && isBlankText(input)) hasInput = true;
      else if (typeof input === 'object') groups.push(input);
      else if (input !== undefined) return false;
    }
  }
  return hasInput;
}

/** An index is kept as a number, which V8 need not parse at each use. */
type Key = string | number;

/** Rows that come in order leave no gap, so they are spared the slow storage that guards against one. */
function addEntry(holder: Fields, key: Key, value: unknown): void {
  const isNextRow = typeof key === 'number' && Object.hasOwn(holder, key - 1) && !(key in holder);
  if (isNextRow) holder[key] = value;
  else writeField(holder, key, value);
}

/** Builds nested data from a form's entries, one at a time. */
class FormTree {
  readonly #root: Fields = {};
  /** Where each group with a numbered key is. A group of indexes comes before those inside it. */
  readonly #numbered = new Map<Fields, [holder: Fields, key: Key]>();

  /** Puts a value in place. Gives the number of steps to the clash, if it clashes with another. */
  add(steps: readonly string[], value: unknown): number | undefined {
    let holder = this.#root;
    let key: Key = steps[0] as string;
    for (let at = 1; at < steps.length; at++) {
      const step = steps[at] as string;
      const earlier = ownField(holder, key);
      if (step === APPEND) {
        if (isPlainObject(earlier)) return at;
        const list = listAt(holder, key);
        // As in Rails, `items[][qty]` goes to the last item until that one has a `qty`.
        key = hasRoom(list.at(-1), steps, at + 1) ? list.length - 1 : list.length;
        holder = list as unknown as Fields;
      } else {
        const group = earlier ?? {};
        if (!isPlainObject(group)) return at;
        if (group !== earlier) {
          addEntry(holder, key, group);
          if (at > 1 && typeof key === 'string') markNesting(holder);
        }
        const index = shortIndexIn(step);
        if (index !== undefined || isNumbered(step)) this.#numbered.set(group, [holder, key]);
        holder = group;
        key = index ?? step;
      }
    }
    const earlier = ownField(holder, key);
    if (isPlainObject(earlier)) return steps.length;
    if (earlier === undefined) addEntry(holder, key, value);
    else listAt(holder, key).push(value);
    return undefined;
  }

  /** The data, with groups numbered from 0 without a gap as arrays. */
  finish(): Fields {
    for (const [group, [holder, key]] of [...this.#numbered].reverse()) {
      writeField(holder, key, markNumbered(group));
    }
    return this.#root;
  }
}

/** The list at a key. A single value that was there becomes its first member. */
function listAt(holder: Fields, key: Key): unknown[] {
  const earlier = ownField(holder, key);
  if (Array.isArray(earlier)) return earlier;
  const list = markRepeated(earlier === undefined ? [] : [earlier]);
  writeField(holder, key, list);
  return list;
}

/** Whether the steps from `start` on lead to a free place in a list's item. */
function hasRoom(item: unknown, steps: readonly string[], start: number): boolean {
  let found = item;
  for (let at = start; at < steps.length; at++) {
    const step = steps[at] as string;
    if (step === APPEND) return at > start;
    if (!isPlainObject(found)) return false;
    found = ownField(found, step);
    if (found === undefined) return true;
  }
  return false;
}

/** Reads a form as nested data. A key that `isField` knows is one name, whatever it is made of. */
export function readForm(
  form: Form,
  maxDepth: number,
  isField: (key: string) => boolean,
): Fields | UnreadableForm {
  const tree = new FormTree();
  for (const [key, value] of form) {
    const steps = formKeySteps(key, maxDepth, isField);
    if (steps.length > maxDepth) {
      return new UnreadableForm(pathOfSteps(steps, maxDepth), tooDeep(maxDepth));
    }
    const isEmpty = isEmptyUpload(value);
    // In `items[][photo]` it stays as a blank, or the next row's file would take its place.
    if (isEmpty && !steps.slice(1, -1).includes(APPEND)) continue;
    const clash = tree.add(steps, isEmpty ? '' : value);
    if (clash !== undefined) return new UnreadableForm(pathOfSteps(steps, clash), CONFLICT);
  }
  return tree.finish();
}

const isPosition = (step: string): boolean =>
  step === APPEND || (isIndex(step) && Number.isSafeInteger(Number(step)));

const pathOfSteps = (steps: readonly string[], length: number): Path =>
  steps.slice(0, length).map((step, at) => (at > 0 && isPosition(step) ? Number(step) : step));
