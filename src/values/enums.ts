import { type Fields, isPlainObject } from './kinds.js';

/** What `includedIn` and `notIncludedIn` compare with. */
export type Choices = readonly unknown[] | ReadonlySet<unknown>;

/** Whether a value looks like a TypeScript enum: a plain object of strings and numbers. */
export function isEnum(value: unknown): value is Fields {
  const members = isPlainObject(value) ? Object.values(value) : [];
  return (
    members.length > 0 && members.every((one) => typeof one === 'string' || typeof one === 'number')
  );
}

/** The values of an enum object. Other choices stay as they are. */
export function choicesIn(choices: unknown): Choices {
  if (!isPlainObject(choices)) return choices as Choices;
  const values: unknown[] = [];
  for (const key of Object.keys(choices)) {
    const value = choices[key];
    // A numeric enum also maps each number back to its member's name.
    const named = typeof value === 'string' && choices[value];
    if (typeof named !== 'number' || String(named) !== key) values.push(value);
  }
  return values;
}
