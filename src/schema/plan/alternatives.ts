import type { Key, Place } from '../place.js';
import type { Field, Step } from './field.js';
import type { Mode } from './mode.js';
import { planMember } from './plan-field.js';
import type { Planner } from './planner.js';

/** `anyOf`. Its fields describe the same value as the field that has them, with the same siblings. */
export class Alternatives {
  readonly #fields: Field[] = [];

  constructor(
    readonly planner: Planner,
    readonly mode: Mode,
    readonly rules: readonly unknown[],
  ) {}

  /** The plan of one alternative, made when it is first tried. */
  at(index: number, place: Place, key: Key): Field {
    const { planner, mode } = this;
    this.#fields[index] ??= planMember(this.rules[index], { planner, mode, place }, key);
    return this.#fields[index];
  }

  all(place: Place, key: Key): Field[] {
    return this.rules.map((_, index) => this.at(index, place, key));
  }
}

export function alternativesOf({ planner }: Field, step: Step): Alternatives {
  const { arg, mode } = step;
  step.alternatives ??= planner.once(
    [arg, 'anyOf', mode],
    () => new Alternatives(planner, mode as Mode, arg as unknown[]),
  );
  return step.alternatives;
}
