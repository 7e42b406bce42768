import { strictSchema } from 'paramguard';
import { describe, expect, it } from 'vitest';

describe('the Standard Schema issue of an anyOf', () => {
  const rows = (name) => ({ each: { fields: { name } } });
  const data = { items: [{ name: 'a' }, { name: true }] };
  const path = ['items', 1, 'name'];
  const issuesOf = (items, issueText, sent = data) =>
    strictSchema({ items }, { issueText })['~standard'].validate(sent).issues;

  it('is at the child where the one fitting alternative fails', () => {
    const items = { anyOf: ['string', rows('string')] };
    expect(issuesOf(items, 'message')).toEqual([
      { path, message: 'items[1].name must be a string' },
    ]);
    expect(issuesOf(items, 'reason')).toEqual([{ path, message: 'must be a string' }]);
    expect(strictSchema({ items }).safeValidate(data).failures).toMatchObject([
      { path: ['items'], rule: 'anyOf' },
    ]);
  });

  it('is there too if the child has alternatives of its own', () => {
    const items = { anyOf: ['string', rows({ anyOf: ['string', 'integer'] })] };
    expect(issuesOf(items, 'reason')).toEqual([
      { path, message: 'must be a string or an integer' },
    ]);
  });

  it.each(['message', 'reason'])('keeps a custom message as its %s', (text) => {
    const items = { anyOf: ['string', rows('string')], message: 'Check the items' };
    expect(issuesOf(items, text)).toEqual([{ path, message: 'Check the items' }]);
  });

  it('stays at the field if no one child is to blame', () => {
    const items = { anyOf: [{ fields: { a: 'string' } }, { fields: { b: 'string' } }] };
    for (const sent of [{ items: {} }, { items: 5 }])
      expect(issuesOf(items, 'reason', sent)).toMatchObject([{ path: ['items'] }]);
  });
});
