import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { projectRoot } from '../../scripts/entry-points.js';
import { runNode, scratchPackage } from './scratch.js';

// Less than one pointer for each cycle, and above the noise of compiled code.
const MOST_BYTES_PER_CYCLE = 4;

let found: { alive: string[]; bytesPerCycle: Record<string, number>; listeners: number };
beforeAll(async () => {
  const folder = await scratchPackage();
  copyFileSync(join(projectRoot, 'test/events/memory-cases.js'), join(folder, 'cases.js'));
  const { status, stdout, stderr } = await runNode(['--expose-gc', 'cases.js'], folder);
  rmSync(folder, { recursive: true });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  found = JSON.parse(stdout);
});

test('cancelled listeners and tracked instances are collected', () => {
  expect(found.alive).toEqual(['a live listener']);
  expect(found.listeners).toBe(3);
});

test('the measure sees a leak', () => {
  expect(found.bytesPerCycle['a deliberate leak']).toBeGreaterThan(MOST_BYTES_PER_CYCLE);
});

test.each([
  'one type',
  'different types',
  'different patterns',
  'a long-lived signal',
  'emits of different types',
  'tracked instances',
])('100,000 cycles leave nothing behind: %s', (name) => {
  expect(found.bytesPerCycle[name]).toBeLessThan(MOST_BYTES_PER_CYCLE);
});
