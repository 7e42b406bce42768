import { listOf, withEach } from './support.js';

/** Inputs differ in their keys, and in which of them hold text. */
export const record = (index) => ({
  attributes: Object.fromEntries(
    listOf(20, (at) => [
      `attribute_${(index % 8) * 3 + at}`,
      (index + at * at) % 3 === 0 ? index * 10 + at / 2 : `value ${index}.${at}`,
    ]),
  ),
});

export const recordMisses = withEach(record(1), {
  attributes: [
    undefined,
    'x',
    ...withEach(record(1).attributes, { last: [null, true, {}, ['x']] }),
  ],
});
