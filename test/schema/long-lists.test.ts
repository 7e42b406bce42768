import { safeValidate, schema } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { WARM_UP } from '../../src/schema/run/warm-up.js';

const check = (member, fields) =>
  safeValidate({ list: new Array(WARM_UP.members).fill(member) }, { list: { each: { fields } } });

const endless = () => ({
  get next() {
    return { fields: endless() };
  },
});

function doubling() {
  const node = {};
  node.child = { fields: node, variants: { by: 'kind', cases: { a: node } } };
  return node;
}

const throwing = () => ({
  inner: {
    fields: {
      get late() {
        throw new Error('Not yet');
      },
    },
  },
});

describe('a list long enough to get code in a first call', () => {
  it.each([endless, doubling, throwing])('minds no rules that are not reached: %o', (rules) => {
    expect(check({}, rules()).ok).toBe(true);
  });

  it("sees a condition's list as it is at each member", () => {
    const seen = [];
    const remember = (id) => void (seen.includes(id) || seen.push(id));
    const result = check(
      { id: 1 },
      { id: { check: remember }, note: { requiredIf: { id: seen } } },
    );
    expect(result.failures[0].key).toBe('list[0].note');
  });
});

it('runs a schema whose plan is too large to write out', () => {
  expect(schema(doubling()).safeValidate({ child: { kind: 'b' } }).failures).toMatchObject([
    { key: 'child.kind', rule: 'variants' },
  ]);
});
