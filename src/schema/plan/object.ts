import { type Fields, isPlainObject } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { type Place, ruleErrorAt } from '../place.js';
import type { UnknownKeys } from '../types/rules.js';
import { mayCatch } from './catch.js';
import { Field } from './field.js';
import { notRules } from './mistakes.js';
import { planField } from './plan-field.js';
import type { Planner } from './planner.js';
import { isPartial, rulesOf, type Shape } from './shape.js';

/** Up to this many fields, a search is quicker than making a map. */
const FEW_FIELDS = 8;

/** An object's declared fields, and what becomes of its other keys. */
export class ObjectNode {
  readonly kind = 'object';
  readonly names: string[] = [];
  readonly fields: Field[] = [];
  readonly unknown: UnknownKeys;
  /** The field that `variants` has read and prepared already, or -1. */
  readonly tagIndex: number;
  /** Whether any field is prepared. */
  readonly prepares: boolean;
  /** The positions of the fields that have `catch`, or may get it from `when` or `anyOf`. */
  readonly catching: number[] = [];
  #indexes: Map<string, number> | undefined;
  #stranger: Field | undefined;

  constructor(
    readonly planner: Planner,
    readonly shape: Shape,
    place: Place,
  ) {
    const rules: Fields = rulesOf(shape);
    const planning = { planner, mode: shape.mode, place };
    const areOmittable = isPartial(shape);
    for (const name in rules) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this spelling, and not Object.hasOwn
      if (!Object.prototype.hasOwnProperty.call(rules, name)) {
        // Fields from `Object.create(base)` would go unchecked.
        if (isPlainObject(rules)) continue;
        throw ruleErrorAt(place, undefined, notRules(rules));
      }
      if (name === ROOT_KEY) continue;
      const field = planField(rules[name], planning, name);
      if (areOmittable) field.omittable = field.isOfPartial = true;
      if (mayCatch(field)) this.catching.push(this.names.length);
      this.names.push(name);
      this.fields.push(field);
    }
    const tag = shape.parts.findLast((part) => typeof part === 'string');
    this.tagIndex = tag === undefined ? -1 : this.names.indexOf(tag);
    this.unknown = shape.isOpen ? 'keep' : shape.mode.unknown;
    this.prepares = tag !== undefined || this.fields.some((field) => field.prepares);
  }

  /** The position of a declared field, or -1. */
  indexOf(name: string): number {
    if (this.names.length <= FEW_FIELDS) return this.names.indexOf(name);
    this.#indexes ??= new Map(this.names.map((one, index) => [one, index]));
    return this.#indexes.get(name) ?? -1;
  }

  /** The plan of a key that has no rules. */
  get stranger(): Field {
    this.#stranger ??= new Field(this.planner, this.shape.mode);
    return this.#stranger;
  }
}
