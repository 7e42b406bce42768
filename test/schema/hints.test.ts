import { validate } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

it.each([
  [{ enum: ['a'] }, 'unknown rule "enum"; did you mean includedIn?'],
  [{ optional: true }, 'unknown rule "optional"; did you mean required: false?'],
  [{ city: { required: true } }, 'unknown rule "city" (a nested field goes under fields)'],
  [{ unique: {} }, `unknown rule "unique"; call addDatabaseRules from 'paramguard/postgres' first`],
])('says what to do about %j', (rules, hint) => {
  expect(() => validate({}, { x: rules })).toThrow(`x: ${hint}`);
});

describeBothPaths('a message that names a sibling', ({ run }) => {
  const data = { a: '2026-05-02', b: '2026-05-01' };
  const said = (a, b) => run(data, { a, b }).failures.map(({ message }) => message);

  it('uses its label, or else its name', () => {
    expect(said({ label: 'Start' }, { after: { field: 'a' } })).toEqual(['b must be after Start']);
    expect(said({ label: 'Start' }, { sameAs: 'a' })).toEqual(['b must match Start']);
    expect(said({}, { sameAs: 'a' })).toEqual(['b must match a']);
  });
});
