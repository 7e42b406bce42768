import { beforeAll, expect, test } from 'vitest';
import { runMemoryCases } from './scratch.js';

// Under one byte for each cycle. The least that a cycle could leak is a pointer.
const MOST_BYTES = 100_000;

let found: { alive: string[]; growth: Record<string, number>; listeners: number };
beforeAll(async () => {
  found = await runMemoryCases('test/events/memory-cases.js');
});

test('cancelled listeners and tracked instances are collected', () => {
  expect(found.alive).toEqual(['a live listener']);
  expect(found.listeners).toBe(3);
});

test('the measure sees a leak', () => {
  expect(found.growth['a deliberate leak']).toBeGreaterThan(MOST_BYTES);
});

test.each([
  'one type',
  'different types',
  'different patterns',
  'a long-lived signal',
  'emits of different types',
  'tracked instances',
])('100,000 cycles leave nothing behind: %s', (name) => {
  expect(found.growth[name]).toBeLessThan(MOST_BYTES);
});
