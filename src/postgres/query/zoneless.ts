import { isValidDate } from '../../values/kinds.js';
import { isUtcMidnight, localClock } from '../connection/dates.js';
import type { Answer, Session, Statement } from '../session.js';
import { quoteName } from './names.js';

// The driver may have been set to read these as UTC. Two seasons, since a zone may be UTC in one.
const SAMPLES = ['2001-01-01T12:00:00', '2001-07-01T12:00:00'];
const sampleName = (index: number) => `paramguard sample ${index}`;

/**
 * Turns the Dates of `date` and `timestamp` columns back into text. Drivers read those in the local
 * zone, so as UTC instants they could name another day. `shape` is a select with the same columns.
 */
export async function spellZoneless(
  session: Session,
  { rows, columns }: Answer,
  shape: () => Statement,
): Promise<void> {
  const holdsDate = (value: unknown): boolean =>
    Array.isArray(value) ? value.some(holdsDate) : isValidDate(value);
  const dated = columns.filter((name) => rows.some((row) => holdsDate(row[name])));
  if (dated.length === 0) return;
  const { text, values } = shape();
  const asked = dated.map(quoteName).map((name) => `pg_typeof(q.${name})::text AS ${name}`);
  const samples = SAMPLES.map((clock, index) => `'${clock}'::timestamp AS "${sampleName(index)}"`);
  // The join gives one row of typed nulls, and reads none of the select's.
  const answer = await session.query({
    text: `SELECT ${[...asked, ...samples].join(', ')} FROM (SELECT) AS one LEFT JOIN (${text}) AS q ON false`,
    values,
  });
  const readsUtc = SAMPLES.every(
    (clock, index) => Number(answer.rows[0]?.[sampleName(index)]) === Date.parse(`${clock}Z`),
  );
  const timeOf = readsUtc ? utcClockOf : clockOf;
  for (const name of dated) {
    const type = String(answer.rows[0]?.[name]);
    const spell = /^date\b/.test(type) ? dayOf : /^timestamp without/.test(type) && timeOf;
    if (spell) for (const row of rows) row[name] = spelled(row[name], spell);
  }
}

function spelled(value: unknown, spell: (date: Date) => string): unknown {
  if (Array.isArray(value)) return value.map((member) => spelled(member, spell));
  return isValidDate(value) ? spell(value) : value;
}

const utcClockOf = (date: Date): string => date.toISOString().slice(0, -1);

const clockOf = (date: Date): string => utcClockOf(localClock(date));

const dayOf = (date: Date): string =>
  (isUtcMidnight(date) ? date.toISOString() : clockOf(date)).replace(/T.*/, '');
