// Several steps of one field may describe the same object, as `fields` and an `anyOf` beside it do.
// Each must leave alone the keys that another names, at any depth.
import { readField } from '../../values/fields.js';
import { type Fields, isPlainObject, listOf } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import type { Key, Place } from '../place.js';
import { sourceOf } from '../source.js';
import { type Field, layersOf, type Step, type Variants, type When } from './field.js';
import { type Bindings, filled } from './slot.js';

const describesKeys = ({ kind }: Step): boolean =>
  kind === 'children' || kind === 'schema' || kind === 'alternatives';

export const overlaps = (field: Field, step: Step): boolean =>
  describesKeys(step) && field.steps.some((other) => other !== step && describesKeys(other));

/** The keys that some rules name in one object. */
export class Names {
  readonly listed = new Set<string>();
  /** Whether `values` or `keys` describe them all. */
  isOpen = false;

  has(key: string): boolean {
    return this.isOpen || this.listed.has(key);
  }
}

/** What other rules than those being followed name in the object at this place. */
export function namesBeside(place: Place): Names {
  const names = new Names();
  const path: Key[] = [];
  for (let at: Place | undefined = place; at?.isShared; at = at.parent) {
    for (let { owner } = at; owner; owner = owner.outer) {
      const { field, step, bindings } = owner;
      if (step.isShared) new Search(names, field, path, bindings).steps(step);
    }
    path.unshift(at.key);
  }
  return names;
}

/** What a field's rules name in the object at `path` within its value. */
export function namesWithin(field: Field, path: readonly Key[], bindings: Bindings | undefined) {
  const names = new Names();
  new Search(names, field, path, bindings).steps(undefined);
  return names;
}

// A `fields` function can make new rules for ever.
const MAX_FUNCTION_CALLS = 1000;

/** Follows rules along a path. `at` counts the steps of the path that lie behind. */
class Search {
  readonly #seen: Set<unknown>[] = [];
  #calls = 0;

  constructor(
    private readonly names: Names,
    private readonly start: Field,
    private readonly path: readonly Key[],
    private readonly bindings: Bindings | undefined,
  ) {}

  steps(except: Step | undefined): void {
    const { steps, shapes, variants } = this.start;
    for (const step of steps) {
      if (step === except || !describesKeys(step)) continue;
      if (step.name !== 'fields') this.#key(step.name, step.arg, 0);
      else {
        for (const shape of shapes) this.#shape(shape, 0);
        for (const one of variants) this.#key('variants', one, 0);
      }
    }
  }

  #isNew(rules: unknown, at: number, isShape: boolean): boolean {
    const index = 2 * at + Number(isShape);
    const seen = this.#seen[index] ?? new Set();
    this.#seen[index] = seen;
    return !seen.has(rules) && Boolean(seen.add(rules));
  }

  #field(given: unknown, at: number): void {
    for (const layer of layersOf(given)) {
      const rules = filled(layer, this.bindings);
      if (sourceOf(rules)) this.#shape(rules, at);
      else if (isPlainObject(rules) && this.#isNew(rules, at, false)) {
        for (const [name, arg] of Object.entries(rules)) if (arg) this.#key(name, arg, at);
      }
    }
  }

  #shape(part: unknown, at: number): void {
    const given = filled(part, this.bindings);
    if (!this.#isNew(given, at, true)) return;
    if (typeof given === 'function' && this.#calls++ > MAX_FUNCTION_CALLS) return;
    const shape: unknown = typeof given === 'function' ? given() : given;
    const rules = sourceOf(shape)?.rules ?? shape;
    if (!isPlainObject(rules)) return;
    this.#field(rules[ROOT_KEY], at);
    if (at < this.path.length) this.#field(readField(rules, String(this.path[at])), at + 1);
    else for (const name of Object.keys(rules)) if (name !== ROOT_KEY) this.names.listed.add(name);
  }

  #key(name: string, arg: unknown, at: number): void {
    const isThere = at === this.path.length;
    if (name === 'fields') this.#shape(arg, at);
    else if (name === 'with' && sourceOf(filled(arg, this.bindings))) this.#shape(arg, at);
    else if (name === 'anyOf') for (const rules of listOf(arg)) this.#field(rules, at);
    else if (name === 'variants') {
      const { by, cases } = arg as Variants;
      if (isThere) this.names.listed.add(by);
      for (const shape of Object.values(cases ?? {})) this.#shape(shape, at);
    } else if (name === 'when') {
      for (const when of listOf(arg as When)) this.#key('anyOf', [when.rules, when.otherwise], at);
    } else if (name === 'contexts') {
      const layers = listOf(this.start.mode.context).map((one) => readField(arg as Fields, one));
      this.#key('anyOf', layers, at);
    } else if (isThere) this.names.isOpen ||= name === 'values' || name === 'keys';
    else if (name === 'each' || name === 'values') this.#field(arg, at + 1);
    else if (name === 'arrayOfHashes') this.#shape(arg, at + 1);
    else if (name === 'tuple') this.#field((arg as unknown[])[this.path[at] as number], at + 1);
  }
}
