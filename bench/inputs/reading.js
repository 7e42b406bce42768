// The kind of object that moltar's typescript-runtime-type-benchmarks use: three numbers, a short and
// a long text, a boolean and a nested object of three, with no rule but their types.
import { withEach } from './support.js';

export const reading = (index) => ({
  sequence: index + 1,
  celsius: -1 - index,
  ceiling: Number.MAX_VALUE / (index + 1),
  station: `station-${index}`,
  log: `Reading ${index} was taken on time and sent in full. `.repeat(25),
  calibrated: index % 2 === 0,
  sensor: { model: `probe-${index % 5}`, channel: index % 8, heated: index % 3 === 0 },
});

const known = reading(1);

export const readingMisses = withEach(known, {
  sequence: [undefined, '1'],
  celsius: [undefined, 'cold'],
  ceiling: [undefined, null],
  station: [undefined, 5],
  log: [undefined, 5],
  calibrated: [undefined, 'yes'],
  sensor: [
    undefined,
    'x',
    ...withEach(known.sensor, {
      model: [undefined, 5],
      channel: [undefined, '1'],
      heated: [undefined, 0],
    }),
  ],
});

export const readingsWithUnknownKeys = withEach(known, {
  operator: ['Ada'],
  sensor: [{ ...known.sensor, serial: 7 }],
});
