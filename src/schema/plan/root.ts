import { ROOT_KEY } from '../../values/paths.js';
import type { Place } from '../place.js';
import { type Field, isAlwaysDemanded, Layers } from './field.js';
import type { ShapeNode } from './nodes.js';
import { planField } from './plan-field.js';
import type { Planner } from './planner.js';
import { isPartial, rulesOf, type Shape } from './shape.js';

/** A whole set of rules, for a value of any kind: at the top, under `with`, or with a `$root`. */
export class RootNode {
  readonly kind = 'root';
  #object: ShapeNode | undefined;
  #field: Field | undefined;

  constructor(
    readonly planner: Planner,
    readonly shape: Shape,
    /** Whether there is no `$root`, so that an object needs nothing but its fields checked. */
    readonly hasOnlyFields: boolean,
  ) {}

  /** The node for those fields. */
  object(place: Place): ShapeNode {
    this.#object ??= this.planner.shape({ ...this.shape, takesAnyValue: false }, place);
    return this.#object;
  }

  /** The plan of the value itself: the rules under `$root`, with the others as its `fields`. */
  field(place: Place): Field {
    if (this.#field) return this.#field;
    const { planner, shape } = this;
    const { [ROOT_KEY]: root, ...fields } = rulesOf(shape);
    const hasFields = root === undefined || Object.keys(fields).length > 0;
    const layers = [...(root === undefined ? [] : [root]), ...(hasFields ? [{ fields }] : [])];
    this.#field = planField(new Layers(layers), { planner, mode: shape.mode, place }, undefined);
    this.#field.isRoot = true;
    this.#field.hasPartialFields = isPartial(shape);
    this.#field.needsValue = !this.decidesOn(undefined, place);
    return this.#field;
  }

  /** Missing data counts as `{}`, unless the rules under `$root` say what it means. */
  decidesOn(missing: null | undefined, place: Place): boolean {
    const root = this.field(place);
    const isAlone = Object.keys(rulesOf(this.shape)).length === 1;
    return (
      (root.default !== undefined && (isAlone || missing === undefined)) ||
      (root.nullable !== undefined && (isAlone || missing === null)) ||
      (isAlone ? root.steps.some((step) => step.rule?.demands) : isAlwaysDemanded(root)) ||
      root.has('absent') ||
      root.sources.some((source) => source.required === false)
    );
  }
}
