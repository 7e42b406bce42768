import { unknownName, wrongArgument } from '../../mistakes/rule-error.js';
import { mapFields, ownField, writeField } from '../../values/fields.js';
import { type Fields, isPlainObject } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import type { Registries } from '../registries.js';
import { FIELD_KEYS } from '../rules/grammar.js';
import { mistakeAt, type Place, placeOf } from '../run/place.js';
import { sourceOf } from '../source.js';
import { isWritten } from './parts.js';
import { ofField, ofLayer, ofRoot, type Presence } from './presence.js';
import { longhand, notShorthand } from './shorthand.js';
import { tightened } from './tighten.js';

/** Stands in for a function that gives an object's rules. `holder` is the field that has it. */
type Postpone = (give: () => unknown, place: Place, holder: Fields) => unknown;

/**
 * Rewrites strict rules as ordinary ones. Whatever it cannot read it leaves as it is, for
 * `snapshot` to report.
 */
export class Expansion {
  readonly mistakes: string[] = [];
  /** Rules may be shared, and may hold themselves. */
  readonly #fields = new Map<unknown, Fields>();

  constructor(
    private readonly registries: Registries,
    private readonly postpone: Postpone,
  ) {}

  /** Rules by field name. Those of fields that `beneath` names too are only added to them. */
  shape(shape: unknown, place: Place, beneath?: unknown): unknown {
    if (!isWritten(shape)) return shape;
    const earlier = sourceOf(beneath)?.rules ?? beneath;
    return mapFields(shape, (rules, key) => {
      if (key === ROOT_KEY) return this.#rewrite(rules, place, ofRoot, { fields: shape });
      const own = isPlainObject(earlier) ? ownField(earlier, key) : undefined;
      return this.#field(rules, placeOf(place, key), own);
    });
  }

  #field(rules: unknown, place: Place, beneath?: unknown): unknown {
    if (beneath !== undefined) return this.#rewrite(rules, place, ofLayer, beneath);
    if (sourceOf(rules)) return { required: true, with: rules };
    return this.#fields.get(rules) ?? this.#rewrite(rules, place, ofField);
  }

  #rewrite(given: unknown, place: Place, presence: Presence, beneath?: unknown): unknown {
    const rules = typeof given === 'string' ? this.#spellOut(given, place) : given;
    if (!isWritten(rules)) return rules;
    if (rules.optional !== undefined && typeof rules.optional !== 'boolean') {
      this.#report(place, wrongArgument('optional', 'true or false', rules.optional));
    }
    const field: Fields = {};
    if (presence === ofField) this.#fields.set(rules, field);
    const base = typeof beneath === 'string' ? longhand(beneath) : beneath;
    const under = isWritten(base) ? base : {};
    for (const [name, arg] of Object.entries(presence(rules))) {
      if (!this.#isMeantAsOptional(name, place))
        writeField(field, name, this.#nested(name, arg, place, rules, under));
    }
    return field;
  }

  /** An argument with the rules inside it expanded. `under` holds the rules that `own` add to. */
  #nested(name: string, arg: unknown, place: Place, own: Fields, under: Fields): unknown {
    const layer = (rules: unknown) => this.#rewrite(rules, place, ofLayer, { ...under, ...own });
    const shape = (rules: unknown, at: Place, beneath?: unknown) =>
      typeof rules === 'function'
        ? this.postpone(rules as () => unknown, at, { ...under, ...own })
        : this.shape(rules, at, beneath);
    switch (name) {
      case 'fields':
        return shape(arg, place, under.fields);
      case 'arrayOfHashes':
        return shape(arg, placeOf(place, '*'), under.arrayOfHashes);
      case 'each':
      case 'keys':
      case 'values':
        return this.#field(arg, placeOf(place, '*'), under[name]);
      case 'tuple': {
        const earlier = Array.isArray(under.tuple) ? under.tuple : [];
        return inList(arg, (rules, at) => this.#field(rules, placeOf(place, at), earlier[at]));
      }
      case 'anyOf':
        return inList(arg, (rules) => (sourceOf(rules) ? rules : this.#field(rules, place)));
      case 'variants':
        return inObject(arg, (part, key) =>
          key === 'cases'
            ? inObject(part, (rules) => tightened(shape(rules, place), own.fields ?? under.fields))
            : part,
        );
      case 'when': {
        const branches = (when: unknown) =>
          inObject(when, (part, key) => (key === 'if' ? part : layer(part)));
        return Array.isArray(arg) ? arg.map(branches) : branches(arg);
      }
      case 'contexts':
        return inObject(arg, layer);
      default:
        return arg;
    }
  }

  /** Reports a misspelling itself, since `snapshot` does not know the word to suggest it. */
  #isMeantAsOptional(name: string, place: Place): boolean {
    if (name === 'optional') return true;
    if (FIELD_KEYS.has(name) || this.registries.rules.has(name)) return false;
    const problem = unknownName('rule', name, ['optional']);
    const isNear = problem !== unknownName('rule', name, []);
    if (isNear) this.#report(place, problem);
    return isNear;
  }

  #spellOut(text: string, place: Place): Fields {
    const rules = longhand(text);
    if (rules === undefined) this.#report(place, notShorthand(text));
    return rules ?? {};
  }

  #report(place: Place, problem: string): void {
    this.mistakes.push(mistakeAt(place, undefined, problem));
  }
}

const inList = (list: unknown, map: (member: unknown, index: number) => unknown): unknown =>
  Array.isArray(list) ? list.map(map) : list;

const inObject = (object: unknown, map: (value: unknown, key: string) => unknown): unknown =>
  isPlainObject(object) ? mapFields(object, map) : object;
