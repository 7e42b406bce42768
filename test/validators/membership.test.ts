import { describeRule } from '../support/tables.js';

const rows = [
  { arg: ['usd', 'eur'], members: ['usd', 'eur'], others: ['USD', 'us', '', ['usd'], 'length'] },
  { arg: [1, false], members: [1, false], others: ['1', 0, true, '', 1n] },
  { arg: new Set(['a', 2]), members: ['a', 2], others: ['b', '2'] },
  { arg: [{ a: [1] }, new Date(0)], members: [{ a: [1] }, new Date(0)], others: [{ a: [2] }, 0] },
  { arg: new Set([[1, 2]]), members: [[1, 2]], others: [[2, 1]] },
];

describeRule(
  'includedIn',
  rows.map(({ arg, members, others }) => ({ arg, passes: [...members, null], fails: others })),
);

describeRule(
  'notIncludedIn',
  rows.map(({ arg, members, others }) => ({ arg, passes: [...others, null], fails: members })),
);
