import { isValidDate } from '../../values/kinds.js';
import type { Answer, Session, Statement } from '../session.js';
import { quoteName } from './names.js';

const DAY = 86_400_000;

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
  // The join gives one row of typed nulls, and reads none of the select's.
  const answer = await session.query({
    text: `SELECT ${asked.join(', ')} FROM (SELECT) AS one LEFT JOIN (${text}) AS q ON false`,
    values,
  });
  for (const name of dated) {
    const type = String(answer.rows[0]?.[name]);
    const spell = /^date\b/.test(type) ? dayOf : /^timestamp without/.test(type) && clockOf;
    if (spell) for (const row of rows) row[name] = spelled(row[name], spell);
  }
}

function spelled(value: unknown, spell: (date: Date) => string): unknown {
  if (Array.isArray(value)) return value.map((member) => spelled(member, spell));
  return isValidDate(value) ? spell(value) : value;
}

function clockOf(date: Date): string {
  const clock = new Date(date);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return clock.toISOString().slice(0, -1);
}

/** PGlite reads a day as midnight UTC, and pg as local midnight. */
const dayOf = (date: Date): string =>
  (date.getTime() % DAY === 0 ? date.toISOString() : clockOf(date)).replace(/T.*/, '');
