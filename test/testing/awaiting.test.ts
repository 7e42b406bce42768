import 'paramguard/vitest';
import { events, publish } from 'paramguard';
import { describe, expect, test } from 'vitest';

const publishes = async () => publish('a', {});
const neverEnds = () => new Promise(() => {});
const aWhile = () => new Promise((resolve) => setTimeout(resolve, 5));
const forgotten = 'ran an async function, but was not awaited';

describe.each([
  ['a true assertion', () => void expect(publishes).toHavePublishedEvent('a'), forgotten],
  ['a false one', () => void expect(publishes).toHavePublishedEvent('b'), forgotten],
  ['.not', () => void expect(publishes).not.toHavePublishedEvent('b'), forgotten],
  ['expect.soft', () => void expect.soft(publishes).toHavePublishedEvent('a'), forgotten],
  ['an endless function', () => void expect(neverEnds).toHavePublishedEvent('a'), forgotten],
  ['toFailValidation', () => void expect(publishes).not.toFailValidation(), forgotten],
  [
    'one that ends in time',
    () => expect(publishes).toHavePublishedEvent('a') && aWhile(),
    forgotten,
  ],
  ['a timeout', () => expect(neverEnds).toHavePublishedEvent('a'), 'timed out', 20],
])('%s', (_, body, text, timeout?: number) => {
  let errors = [];

  test('fails its test', { fails: true, ...(timeout && { timeout }) }, async ({ onTestFailed }) => {
    onTestFailed(({ task }) => {
      errors = task.result.errors.map(({ message }) => message);
    });
    await body();
  });

  test('says why, and leaves no recorder', () => {
    expect(errors).toEqual([expect.stringContaining(text)]);
    expect(events.listenerCount()).toBe(0);
  });
});

test('returning the matcher is awaiting it', () => expect(publishes).toHavePublishedEvent('a'));

test('so are Promise.all and an awaited soft assertion', async () => {
  await Promise.all([expect(publishes).toHavePublishedEvent('a')]);
  await expect.soft(publishes).toHavePublishedEvent('a');
});
