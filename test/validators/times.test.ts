import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { describeRule } from '../support/tables.js';

describeRule('type', [
  {
    arg: 'plainTime',
    passes: ['00:00', '23:59', '09:30:15', '09:30:15.5', '09:30:15.123456789'],
    fails: [
      ...['24:00', '9:30', '09:60', '23:59:60', '09:30.5', '09:30:15.', '09:30Z', '09:30\n'],
      ...['', 930, new Date(0), ['09:30']],
    ],
  },
]);

const [early, same, late] = ['08:59:59.999999999', '09:00:00.0', '09:00:01'];
const bounds = [
  ['min', [same, late]],
  ['max', [early, same]],
  ['greaterThan', [late]],
  ['after', [late]],
  ['lessThan', [early]],
  ['before', [early]],
];

describeBothPaths('bounds on a time of day', ({ run, runField }) => {
  const type = 'plainTime';
  const passing = (rules, start, times = [early, same, late]) =>
    times.filter((x) => run({ x, start }, { x: rules }).ok);

  it.each(bounds)('%s takes a time, with or without the type', (rule, expected) => {
    expect(passing({ type, [rule]: '09:00' })).toEqual(expected);
    expect(passing({ [rule]: '09:00' })).toEqual(expected);
    expect(passing({ [rule]: '09:00' }, undefined, [9, '9', '2026-05-27', new Date(0)])).toEqual(
      [],
    );
  });

  it.each(bounds)('%s takes a sibling', (rule, expected) => {
    const rules = { [rule]: { field: 'start' }, type };
    expect(passing(rules, '09:00')).toEqual(expected);
    expect(passing(rules, undefined)).toHaveLength(3);
    expect(passing(rules, ' ')).toHaveLength(3);
    expect(passing(rules, 'soon')).toEqual([]);
  });

  it('leave a sibling bound about dates on any other field', () => {
    expect(passing({ after: { field: 'start' } }, '09:00')).toEqual([]);
    expect(passing({ type: 'string', after: { field: 'start' } }, undefined)).toEqual([]);
  });

  it('follow a type that a condition adds', () => {
    const when = { if: { start: '09:00' }, rules: { type } };
    expect(passing({ after: { field: 'start' }, when }, '09:00')).toEqual([late]);
  });

  it.each([
    [
      ['06:00', '22:00'],
      ['06:00', '12:00', '22:00'],
    ],
    [
      ['22:00', '06:00'],
      ['00:00', '06:00', '22:00', '23:00'],
    ],
    [['12:00', '12:00:00'], ['12:00']],
    [
      ['22:00', Infinity],
      ['22:00', '23:00'],
    ],
    [
      [-Infinity, '06:00'],
      ['00:00', '06:00'],
    ],
  ])('inRange %j passes %j', (inRange, expected) => {
    const times = ['00:00', '06:00', '12:00', '22:00', '23:00'];
    expect(passing({ type, inRange }, undefined, times)).toEqual(expected);
    expect(passing({ inRange }, undefined, times)).toEqual(expected);
  });

  it('inRange takes a sibling as an end', () => {
    expect(passing({ type, inRange: [{ field: 'start' }, '17:00'] }, '09:00')).toEqual([
      same,
      late,
    ]);
  });

  it.each([
    [{ type }, '9', 'must be a time such as 14:30'],
    [{ type, min: '09:00' }, '08:00', 'must not be before 09:00'],
    [{ type, lessThan: '07:00' }, '08:00', 'must be before 07:00'],
    [{ type, inRange: ['22:00', '06:00'] }, '08:00', 'must be between 22:00 and 06:00'],
  ])('word %j', (rules, value, reason) => {
    expect(runField(value, rules).failures).toMatchObject([{ reason }]);
  });

  it.each([
    { min: '9:00' },
    { after: '24:00' },
    { inRange: ['09:00', '2026-05-27'] },
    { inRange: [1, '09:00'] },
  ])('refuse %j', (rules) => {
    expect(() => runField('09:00', { type, ...rules })).toThrow(/time/);
  });
});
