import { validate } from 'paramguard';
import { describe, expect, it } from 'vitest';

const read = (x, now) => validate({ x }, { x: { type: 'plainDate', coerce: true } }, { now }).x;

const WEEK = [
  'monday mon',
  'tuesday tue tues',
  'wednesday wed',
  'thursday thu thur thurs',
  'friday fri',
  'saturday sat',
  'sunday sun',
];
/** Counted from Monday 25 May 2026. */
const dayAt = (index) => new Date(Date.UTC(2026, 4, 25 + index, 12));
const plainDayAt = (index) => dayAt(index).toISOString().slice(0, 10);

describe.each([0, 1, 2, 3, 4, 5, 6])('on day %i of the week', (today) => {
  const expectDay = (text, index) => expect(read(text, dayAt(today)), text).toBe(plainDayAt(index));

  it('reads the days around today', () => {
    expectDay('yesterday', today - 1);
    expectDay('today', today);
    for (const text of ['tomorrow', 'tmr', 'tmrw']) expectDay(text, today + 1);
  });

  it.each(WEEK.flatMap((names, day) => names.split(' ').map((name) => [name, day])))(
    'reads each phrase with %s',
    (name, day) => {
      for (const which of ['', 'this ']) expectDay(which + name, day < today ? day + 7 : day);
      for (const which of ['last ', 'past ']) expectDay(which + name, day < today ? day : day - 7);
      expectDay(`next ${name}`, day + 7);
      for (const of of ['', 'of ']) {
        expectDay(`${name} ${of}last week`, day - 7);
        expectDay(`${name} ${of}this week`, day);
        expectDay(`${name} ${of}next week`, day + 7);
      }
      expectDay(`2 days after ${name} last week at 5pm`, day - 5);
    },
  );
});

it('reads every day of a leap year by the name of its month', () => {
  for (const month of ['long', 'short']) {
    const format = new Intl.DateTimeFormat('en-GB', {
      day: 'numeric',
      month,
      year: 'numeric',
      timeZone: 'UTC',
    });
    for (let day = 1; day <= 366; day++) {
      const date = new Date(Date.UTC(2024, 0, day));
      expect(read(format.format(date))).toBe(date.toISOString().slice(0, 10));
    }
  }
});

it('reads every ordinal in words', () => {
  const units = 'first second third fourth fifth sixth seventh eighth ninth'.split(' ');
  const teens =
    'tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth'.split(
      ' ',
    );
  const twenties = units.map((unit) => `twenty-${unit}`);
  [...units, ...teens, 'twentieth', ...twenties, 'thirtieth', 'thirty first'].forEach(
    (word, index) => {
      expect(read(`May ${word}, 2026`)).toBe(`2026-05-${String(index + 1).padStart(2, '0')}`);
    },
  );
});
