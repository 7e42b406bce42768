import type { Key, Place } from '../place.js';
import { type Field, Layers, type Step } from './field.js';
import { NO_FIELDS } from './field-keys.js';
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

const SOME_FIELDS = { fields: NO_FIELDS };

export function alternativesOf(field: Field, step: Step): Alternatives {
  if (step.alternatives) return step.alternatives;
  const { planner } = field;
  const [written, mode] = [step.arg as unknown[], step.mode as Mode];
  // `fields` leaves the keys of every alternative alone, so the one that wins must see to the others'.
  const closes = field.has('fields') && mode.unknown !== 'keep';
  step.alternatives = planner.once([written, 'anyOf', mode, closes], () => {
    const rules = closes ? written.map((one) => new Layers([one, SOME_FIELDS])) : written;
    return new Alternatives(planner, mode, rules);
  });
  return step.alternatives;
}
