import { unknownName } from '../../mistakes/rule-error.js';
import { isFieldBound } from '../../validators/date-bounds.js';
import { type Fields, isPlainObject, listOf } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import type { Engine } from '../engine.js';
import { mistakeAt, type Place, placeOf } from '../run/place.js';
import { mistakeInDefault, TEXT_RULES } from './defaults.js';
import {
  casesOf,
  isWritten,
  joined,
  layersOf,
  membersOf,
  type Names,
  namesInField,
  namesInShape,
  sharedNames,
  whensOf,
} from './parts.js';

/** Each rule that bounds a value, and the one that was likely meant on text or a list. */
const LENGTH_RULES: Readonly<Record<string, string>> = {
  min: 'minLength',
  max: 'maxLength',
  greaterThan: 'minLength',
  lessThan: 'maxLength',
  inRange: 'lengthRange',
};

/** Text that is said to spell a number or a date has a value to bound. */
const SPELLING_RULES = ['isInteger', 'isFloat', 'canBeDate', 'isIsoDate', 'isIsoDateTime'];

/** Finds, in expanded rules, the mistakes that only `strictSchema` refuses. */
export class Review {
  readonly mistakes: string[] = [];
  /** Rules may be shared, and may hold themselves. What lies inside a field is the same anywhere. */
  readonly #entered = new Set<Fields>();

  constructor(private readonly engine: Engine) {}

  /** Rules by field name. `beside` names the fields that other rules give to the same object. */
  shape(shape: unknown, place: Place, beside: Names): void {
    if (!isWritten(shape)) return;
    const siblings = joined(namesInShape(shape), beside);
    const entries = Object.entries(shape);
    const under = entries.length > 1 ? { fields: shape } : {};
    for (const [key, field] of entries) {
      if (key === ROOT_KEY) this.#field(field, place, undefined, under, beside);
      else this.#field(field, placeOf(place, key), siblings);
    }
  }

  /** `under` holds the rules that these add to, and `inside` names the fields that those have. */
  #field(field: unknown, place: Place, siblings: Names, under: Fields = {}, ...inside: Names[]) {
    if (!isWritten(field)) return;
    const all = { ...under, ...field };
    const problems = [
      ...this.#strangers(field, siblings),
      ...this.#misplacedBounds(field, all),
      ...this.#misplacedFileRules(field, all),
      field.default === undefined ? undefined : mistakeInDefault(all, this.engine),
    ];
    for (const problem of problems) {
      if (problem) this.mistakes.push(mistakeAt(place, undefined, problem));
    }
    const shared = joined(...inside, sharedNames(under));
    const every = joined(shared, namesInField(field));
    for (const layer of layersOf(field)) this.#field(layer, place, siblings, all, every);
    for (const choice of membersOf(field.anyOf)) this.#field(choice, place, siblings, {}, every);

    if (this.#entered.has(field)) return;
    this.#entered.add(field);
    this.shape(field.fields, place, every);
    for (const one of casesOf(field)) this.shape(one, place, joined(shared, sharedNames(field)));
    this.#members(field, place, under);
  }

  #members(field: Fields, place: Place, under: Fields): void {
    const anyMember = placeOf(place, '*');
    this.shape(field.arrayOfHashes, anyMember, namesInShape(under.arrayOfHashes));
    this.#field(field.each, anyMember, [], isWritten(under.each) ? under.each : {});
    this.#field(field.keys, anyMember, undefined);
    this.#field(field.values, anyMember, undefined, isWritten(under.values) ? under.values : {});
    const positions = Object.keys(membersOf(field.tuple));
    for (const [index, member] of membersOf(field.tuple).entries()) {
      this.#field(member, placeOf(place, index), positions);
    }
  }

  /** A program's own rule of the same name may mean anything by its argument. */
  #builtIn(field: Fields): [name: string, arg: unknown][] {
    return Object.entries(field).filter(([name]) => !this.engine.rules.get(name)?.custom);
  }

  #strangers(field: Fields, siblings: Names): string[] {
    if (siblings === undefined) return [];
    return this.#builtIn(field).flatMap(([rule, arg]) =>
      siblingsIn(rule, arg)
        .filter((name) => !siblings.includes(name))
        .map((name) => `${rule} names an ${unknownName('sibling', name, siblings)}`),
    );
  }

  #misplacedFileRules(field: Fields, all: Fields): string[] {
    const rules = this.#builtIn(field)
      .filter(([, arg]) => arg !== undefined)
      .map(([rule]) => rule);
    if (all.type === 'file') {
      return rules
        .filter((rule) => Object.hasOwn(LENGTH_RULES, rule))
        .map((rule) => `${rule} is not for a file; maxSize bounds its size`);
    }
    if (all.type !== 'string' && !hasLength(all)) return [];
    return rules
      .filter((rule) => rule === 'maxSize' || rule === 'mimeType')
      .map((rule) => `${rule} is for a file, not for text or a list; in a list, put it under each`);
  }

  #misplacedBounds(field: Fields, all: Fields): string[] {
    if (!hasLength(all)) return [];
    return this.#builtIn(field)
      .filter(([rule, arg]) => Object.hasOwn(LENGTH_RULES, rule) && arg !== undefined)
      .map(([rule]) => `${rule} is not for text or a list; did you mean ${LENGTH_RULES[rule]}?`);
  }
}

function siblingsIn(rule: string, arg: unknown): string[] {
  if (rule === 'sameAs') return typeof arg === 'string' ? [arg] : [];
  if (rule === 'requiredIf') return keysOf(arg);
  if (rule === 'when') return whensOf({ when: arg }).flatMap((when) => keysOf(when.if));
  const isBound = Object.hasOwn(LENGTH_RULES, rule) || rule === 'before' || rule === 'after';
  return (isBound ? listOf(arg) : []).filter(isFieldBound).map(({ field }) => field);
}

const keysOf = (condition: unknown): string[] =>
  isPlainObject(condition) ? Object.keys(condition) : [];

function hasLength(field: Fields): boolean {
  const has = (name: string) => Boolean(field[name]);
  if (field.type === 'array' || ['each', 'tuple', 'arrayOfHashes', 'isArray'].some(has))
    return true;
  const isText = field.type === undefined ? TEXT_RULES.some(has) : field.type === 'string';
  return isText && !SPELLING_RULES.some(has);
}
