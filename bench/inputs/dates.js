import { withEach } from './support.js';

const HOUR = 3_600_000;
const dayOf = (time) => new Date(time).toISOString().slice(0, 10);

export const daysFromNow = (days) => dayOf(Date.now() + days * 24 * HOUR);

export const birthday = (index) => ({
  born: dayOf(Date.UTC(1950 + index, index % 12, 1 + ((index * 5) % 28))),
});

export const birthdayMisses = withEach(
  {},
  { born: [undefined, true, 'never', '1990-13-01', '1990-02-30', '1990-02'] },
);

// Two days off, so that the verdicts hold in any zone and across midnight.
export const futureBirthdayMisses = [...birthdayMisses, { born: daysFromNow(2) }];
export const recentBirthdays = [{ input: { born: daysFromNow(-2) } }];

/** What `meeting` must become. */
export function readMeeting(index) {
  const start = Date.UTC(2025, index % 12, 1 + (index % 28), index % 24, index % 60);
  return { startsAt: new Date(start), endsAt: new Date(start + HOUR) };
}

const spellings = [
  (date) => date.toISOString(),
  (date) => date.toISOString().replace('.000', ''),
  (date) => new Date(date.getTime() + 2 * HOUR).toISOString().replace('.000Z', '+02:00'),
  (date) => new Date(date.getTime() - 5 * HOUR).toISOString().replace('Z', '-05:00'),
];

export function meeting(index) {
  const { startsAt, endsAt } = readMeeting(index);
  const write = spellings[index % spellings.length];
  return { startsAt: write(startsAt), endsAt: write(endsAt) };
}

const badTimes = [undefined, 'never', '2025-13-45T10:00:00Z', '2025-03-04T25:00:00Z'];
export const meetingMisses = withEach(meeting(1), { startsAt: badTimes, endsAt: badTimes });

/** As `<input type="datetime-local">` sends them: to the minute, and without a zone. */
export function localMeeting(index) {
  const { startsAt, endsAt } = readMeeting(index);
  const write = (date) => date.toISOString().slice(0, 16);
  return { startsAt: write(startsAt), endsAt: write(endsAt) };
}

const badLocalTimes = [undefined, 'never', '2025-02-30T10:00', '2025-03-04T25:00'];
export const localMeetingMisses = withEach(localMeeting(1), {
  startsAt: badLocalTimes,
  endsAt: badLocalTimes,
});

/** Half of the times have seconds. */
export const alarm = (index) => ({
  at: readMeeting(index)
    .startsAt.toISOString()
    .slice(11, index % 2 === 0 ? 16 : 19),
});

export const alarmMisses = withEach({}, { at: [undefined, 'never', '25:00', '10:60', '10:00:61'] });
