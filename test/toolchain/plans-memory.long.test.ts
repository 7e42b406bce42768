import { expect, test } from 'vitest';
import { runMemoryCases } from './scratch.js';

test('plans keep nothing of a caller alive, and do not pile up', async () => {
  const { alive, growth } = await runMemoryCases('test/toolchain/plans-memory-cases.js');
  expect(alive).toEqual([]);
  expect(Object.keys(growth)).toHaveLength(7);
  // A plan takes over a kilobyte, so keeping them all would take a hundred megabytes.
  for (const [name, megabytes] of Object.entries(growth)) expect(megabytes, name).toBeLessThan(15);
});
