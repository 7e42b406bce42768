import { expect, test } from 'vitest';
import { schema } from '../../src/lite.js';

test('a malformed time is not blamed on the missing date parser', () => {
  expect(() => schema({ t: { type: 'plainTime', min: '9:00' } })).toThrow(/a time as HH:MM/);
});
