import fc from 'fast-check';
import { expect, it, onTestFinished, test, vi } from 'vitest';
import { limitOf } from '../../src/validators/date-limits.js';
import { momentOfArgument } from '../../src/validators/moments.js';
import { describeBothPaths } from '../support/paths.js';
import { assertProperty } from '../support/properties.js';

describeBothPaths('a relative bound', ({ prepare }) => {
  it.each([
    ['UTC', '2026-05-28T00:00:00Z', '2026-05-28'],
    ['America/Chicago', '2026-03-09T05:00:00Z', '2026-03-09'],
    ['America/Sao_Paulo', '2018-11-04T03:00:00Z', '2018-11-04'],
    ['Asia/Kathmandu', '2026-05-27T18:15:00Z', '2026-05-28'],
  ])('follows the clock over midnight in %s, and back', (timeZone, midnight, day) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const run = prepare({ day: { type: 'plainDate', max: 'today' } });
    const verdicts = [-2, -1, 0, 1, -1].map((gap) => {
      vi.setSystemTime(Date.parse(midnight) + gap);
      return run({ day }, { timeZone }).ok;
    });
    expect(verdicts).toEqual([false, false, true, true, false]);
  });

  it('moves with each millisecond if it is counted from now', () => {
    const run = prepare({ at: { type: 'date', max: '2 hours ago' } });
    const at = new Date('2026-05-27T08:00:00.500Z');
    const passesAt = (time) => run({ at }, { now: new Date(`2026-05-27T10:00:00.${time}Z`) }).ok;
    expect([499, 500, 501, 499].map(passesAt)).toEqual([false, true, true, false]);
  });

  it('asks option now once in each call, and a fixed bound never does', () => {
    const now = vi.fn(() => new Date('2026-05-27'));
    const relative = prepare({ day: { inRange: ['yesterday', 'today'] } });
    const fixed = prepare({ day: { max: '2026-05-27' } });
    for (const run of [relative, fixed, relative, fixed]) {
      expect(run({ day: '2026-05-27' }, { now }).ok).toBe(true);
    }
    expect(now).toHaveBeenCalledTimes(2);
  });
});

test('a remembered bound is the one that reading it again would give', () => {
  const texts = fc.constantFrom(
    'today',
    'now',
    'next friday',
    '1 day ago',
    '18 years ago',
    'in 0.5 s',
    'tomorrow 2:30',
    'today at 5pm ET',
    '03/08/2026',
  );
  const changes = [
    '2026-03-08T08:00Z',
    '2026-03-07T06:00Z',
    '2026-11-01T07:00Z',
    '2026-11-02T07:00Z',
    '1972-01-07T00:44:30Z',
  ];
  const calls = fc.record({
    gap: fc.integer({ min: -1500, max: 1500 }),
    timeZone: fc.constantFrom('America/Chicago', 'Africa/Monrovia'),
    dateOrder: fc.constantFrom(undefined, undefined, 'dmy', 'mdy'),
  });
  const gist = ({ instant, reading, phrase }) => [instant, reading?.kind, phrase];
  assertProperty(
    fc.tuple(texts, fc.constantFrom(...changes), fc.array(calls, { minLength: 20 })),
    ([text, change, all]) => {
      for (const { gap, ...options } of all) {
        const settings = { ...options, now: new Date(Date.parse(change) + gap) };
        expect(gist(limitOf(text, settings))).toEqual(gist(momentOfArgument(text, settings)));
      }
    },
  );
});
