import { schema } from 'paramguard';
import * as v from 'valibot';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('with', ({ runField, failedRules, output }) => {
  const ours = schema({ tags: { each: { type: 'string', trim: true } } });

  it.each([
    ['paramguard', ours],
    ['zod', z.object({ tags: z.array(z.string().trim()) })],
    ['valibot', v.object({ tags: v.array(v.pipe(v.string(), v.trim())) })],
  ])('uses the output of a %s schema, and puts its failures under the field', (_, other) => {
    expect(output({ x: { tags: [' a'] } }, { x: { with: other } })).toEqual({ x: { tags: ['a'] } });
    expect(runField({ tags: ['a', 1, 2] }, { with: other }).failures).toMatchObject([
      { key: 'x.tags[1]', path: ['x', 'tags', 1] },
      { key: 'x.tags[2]', path: ['x', 'tags', 2] },
    ]);
  });

  it('keeps the rule names of our own schema, and words the messages with the full key', () => {
    expect(runField({ tags: [1] }, { with: ours }).failures).toMatchObject([
      { rule: 'type', message: 'x.tags[0] must be a string' },
    ]);
  });

  it("keeps another library's message", () => {
    const [failure] = runField(1, { with: z.string('Text, please') }).failures;
    expect(failure).toMatchObject({ key: 'x', rule: 'with', reason: 'Text, please' });
  });

  it('takes a schema for a single value', () => {
    const positive = schema({ $root: { min: 1 } });
    expect(runField(0, { with: positive }).failures).toMatchObject([{ key: 'x', rule: 'min' }]);
  });

  it('is skipped for a missing value, and after a failure', () => {
    expect(failedRules(undefined, { with: z.string() })).toEqual([]);
    expect(failedRules(0, { with: z.string(), min: 1 })).toEqual(['min']);
  });

  it('hands its output to a later check, and to transform', () => {
    const x = { with: z.string().trim(), check: (text) => text === 'a', transform: (t) => `${t}!` };
    expect(output({ x: ' a ' }, { x })).toEqual({ x: 'a!' });
  });

  it('runs after a failed check written before it, unless the field bails', () => {
    const rules = { check: () => false, with: z.string() };
    expect(failedRules(1, rules)).toEqual(['check', 'with']);
    expect(failedRules(1, { ...rules, bail: true })).toEqual(['check']);
  });

  it('stops a check written after it when it fails', () => {
    const check = vi.fn();
    expect(failedRules(1, { with: z.string(), check })).toEqual(['with']);
    expect(check).not.toHaveBeenCalled();
  });
});
