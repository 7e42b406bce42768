import { isBlankText } from '../values/blank.js';
import { digPath, ownField, writeField } from '../values/fields.js';
import { isNameless } from '../values/files.js';
import { type Fields, isObject, isPlainObject } from '../values/kinds.js';
import type { Path } from '../values/paths.js';
import { Refusal, tooDeep } from '../values/refusal.js';
import { APPEND, formKeySteps, isIndex, isNumbered, markIn, shortIndexIn } from './form-keys.js';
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

/** A form that has no one reading as data. As an entry's value, it says so of that key. */
export class UnreadableForm {
  constructor(
    readonly path: Path,
    readonly cause: Refusal | Error,
  ) {}
}

/** What the reader needs of the rules. A page leaves out a part that its rules have no use for. */
export interface FormRules {
  /** Whether a key with a dot or a bracket is the name of a top-level field. */
  isField(key: string): boolean;
  /** Where an input's direction goes. Without it, its key is one name. */
  readonly placeDirection?: ((key: string, steps: string[]) => string[]) | undefined;
  readonly watchColumns?: (() => ColumnWatch) | undefined;
}

/** Follows the building of one form, to tell which of its lists are a table's columns. */
export interface ColumnWatch {
  noteArrival(holder: Fields, key: Key, earlier: unknown, value: unknown, isList: boolean): void;
  /** `lists` has what became of each group with a numbered key. */
  mark(data: Fields, lists: ReadonlyMap<Fields, object>): void;
}

/** A form as data. */
export interface FormContent {
  readonly data: Fields;
  /** The places that have no one reading. Each holds one of the values that were sent for it. */
  readonly doubts: readonly Doubt[];
}

export interface Doubt {
  readonly holder: Fields;
  readonly key: Key;
  readonly fault: UnreadableForm;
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
  readonly #root: Fields;
  /** Where each group with a numbered key is. A group of indexes comes before those inside it. */
  readonly #numbered = new Map<Fields, [holder: Fields, key: Key]>();
  readonly #doubts: Doubt[] = [];
  readonly #columns: ColumnWatch | undefined;

  constructor(root: Fields, columns: ColumnWatch | undefined) {
    this.#root = root;
    this.#columns = columns;
  }

  /** Whether the steps lead to text. */
  hasText(steps: readonly string[]): boolean {
    return typeof digPath(this.#root, steps) === 'string';
  }

  /** Puts a value in place, or notes that it clashes with another. */
  add(steps: readonly string[], value: unknown): void {
    let holder = this.#root;
    let key: Key = steps[0] as string;
    for (let at = 1; at < steps.length; at++) {
      const step = steps[at] as string;
      const earlier = ownField(holder, key);
      if (step === APPEND) {
        if (isPlainObject(earlier)) return void this.#noteClash(holder, key, steps, at);
        this.#columns?.noteArrival(holder, key, earlier, value, true);
        const list = listAt(holder, key);
        // As in Rails, `items[][qty]` goes to the last item until that one has a `qty`.
        key = hasRoom(list.at(-1), steps, at + 1) ? list.length - 1 : list.length;
        holder = list as unknown as Fields;
      } else {
        const group = earlier ?? {};
        if (!isPlainObject(group)) return void this.#noteClash(holder, key, steps, at);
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
    if (!Array.isArray(holder)) this.#columns?.noteArrival(holder, key, earlier, value, false);
    if (value instanceof UnreadableForm) {
      this.#doubts.push({ holder, key, fault: value });
      if (earlier === undefined) addEntry(holder, key, []);
    } else if (isPlainObject(earlier)) this.#noteClash(holder, key, steps, steps.length);
    else if (earlier === undefined) addEntry(holder, key, value);
    else listAt(holder, key).push(value);
  }

  #noteClash(holder: Fields, key: Key, steps: readonly string[], length: number): void {
    const fault = new UnreadableForm(pathOfSteps(steps, length), CONFLICT);
    this.#doubts.push({ holder, key, fault });
  }

  /** The data, with groups numbered from 0 without a gap as arrays. */
  finish(): FormContent {
    const lists = new Map<Fields, object>();
    for (const [group, [holder, key]] of [...this.#numbered].reverse()) {
      const marked = markNumbered(group);
      writeField(holder, key, marked);
      lists.set(group, marked);
    }
    this.#columns?.mark(this.#root, lists);
    const doubts = this.#doubts.map((doubt) => ({
      ...doubt,
      holder: (lists.get(doubt.holder) ?? doubt.holder) as Fields,
    }));
    return { data: this.#root, doubts };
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

/** Reads a form as nested data. A key that names a field is one name, whatever it is made of. */
export function readForm(
  form: Form,
  maxDepth: number,
  rules: FormRules,
): FormContent | UnreadableForm {
  const data: Fields = {};
  let tree: FormTree | undefined;
  let keys: Set<string> | undefined;
  for (const [key, value] of form) {
    if (tree === undefined && isFlatEntry(data, key, value)) {
      writeField(data, key, value);
      continue;
    }
    tree ??= new FormTree(data, rules.watchColumns?.());
    let steps = formKeySteps(key, maxDepth, rules.isField);
    // An input with HTML's `dirname` sends its direction beside its text, as in `c=hi&c.dir=ltr`.
    if (steps.length > 1 && (value === 'ltr' || value === 'rtl') && key.endsWith('.dir')) {
      keys ??= new Set(Array.from(form, ([name]) => name));
      // A framework's parser may have nested the input, and left its direction flat.
      const isPair = keys.has(key.slice(0, -4)) || tree.hasText(steps.slice(0, -1));
      if (isPair && steps.length <= maxDepth) steps = rules.placeDirection?.(key, steps) ?? [key];
    }
    if (steps.length > maxDepth) {
      return new UnreadableForm(pathOfSteps(steps, maxDepth), tooDeep(maxDepth));
    }
    const isEmpty = isEmptyUpload(value);
    // In `items[][photo]` it stays as a blank, or the next row's file would take its place.
    if (isEmpty && !steps.slice(1, -1).includes(APPEND)) continue;
    tree.add(steps, isEmpty ? '' : value);
  }
  return tree ? tree.finish() : { data, doubts: [] };
}

/** Most queries hold only text under new, plain names, which needs no tree. A blank may start a column. */
const isFlatEntry = (data: Fields, key: string, value: unknown): boolean =>
  typeof value === 'string' && value !== '' && markIn(key) < 0 && !Object.hasOwn(data, key);

const isPosition = (step: string): boolean =>
  step === APPEND || (isIndex(step) && Number.isSafeInteger(Number(step)));

const pathOfSteps = (steps: readonly string[], length: number): Path =>
  steps.slice(0, length).map((step, at) => (at > 0 && isPosition(step) ? Number(step) : step));
