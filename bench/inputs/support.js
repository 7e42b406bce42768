/** A power of two, so that the timed loop picks an input with a mask. */
export const inputCount = 64;

/** Different values, through JSON.parse, so that objects and strings are laid out as in a request. */
export function parsedInputs(make) {
  return Array.from({ length: inputCount }, (_, index) => JSON.parse(JSON.stringify(make(index))));
}

export const listOf = (length, make) => Array.from({ length }, (_, at) => make(at));

/** A copy of `object` for each of the values that `changes` lists under a key. */
export const withEach = (object, changes) =>
  Object.entries(changes).flatMap(([key, values]) =>
    values.map((value) => ({ ...object, [key]: value })),
  );
