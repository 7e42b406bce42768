import { settingsOf } from '../../schema/compiled-schema.js';
import { ValidationError } from '../../schema/errors/validation-error.js';
import { modeOf } from '../../schema/lower/mode.js';
import { RulesLowering } from '../../schema/lower/object.js';
import { lowerValue } from '../../schema/lower/value.js';
import { Issue } from '../../schema/run/issue.js';
import { TOP } from '../../schema/run/place.js';
import { Scope } from '../../schema/run/scope.js';
import { withOptions } from '../../schema/settings.js';
import { dig, readField } from '../../values/fields.js';
import { serverErrorOf } from '../connection/errors.js';
import { sessionOf } from '../database.js';
import { quoteTable } from '../query/names.js';
import type { Row } from '../session.js';
import type { Definition } from './definition.js';
import type { SaveOptions } from './validation.js';

// An index's key columns in order, then those that its expressions read. Columns that are only in
// its predicate or under INCLUDE are left out, which `pg_depend` could not do.
const INDEX_COLUMNS = String.raw`
  SELECT attname::text AS name
  FROM pg_index
  JOIN pg_class ON pg_class.oid = indexrelid
  JOIN pg_namespace ON pg_namespace.oid = relnamespace
  CROSS JOIN unnest((indkey::int2[])[0:indnkeyatts - 1] || ARRAY(
    SELECT found[1]::int2 FROM regexp_matches(indexprs::text, ':varattno (\d+)', 'g') AS found
  )) WITH ORDINALITY AS used(number, place)
  JOIN pg_attribute ON attrelid = indrelid AND attnum = used.number
  WHERE nspname::text = coalesce($1, nspname::text) AND relname::text = $2
    AND $3::text::regclass IN (SELECT indrelid UNION SELECT relid FROM pg_partition_ancestors(indrelid))
  ORDER BY used.place`;

/**
 * The failure of `unique` that a database error stands for, if it does. The error's text is not
 * read, since it is in the server's language, nor kept as a cause, since it quotes the value.
 */
export async function uniqueFailure(
  error: unknown,
  { db, table, schema, fields }: Definition,
  attributes: Row,
  changes: Row,
  options: SaveOptions,
): Promise<ValidationError | undefined> {
  const violation = serverErrorOf(error);
  if (violation?.code !== '23505') return undefined;
  const { rows } = await sessionOf(db).query({
    text: INDEX_COLUMNS,
    values: [violation.schema, violation.constraint, quoteTable(table)],
  });
  const ruleOf = (name: string) => dig(schema.rules, name, 'unique');
  const blame = (name: string) => (ruleOf(name) ? 2 : 0) + (Object.hasOwn(changes, name) ? 1 : 0);
  // Among equals the last, since a composite index usually starts with its scope.
  const key = rows
    .map(({ name }) => name as string)
    .filter((name) => fields.includes(name))
    .sort((one, other) => blame(one) - blame(other))
    .at(-1);
  if (key === undefined) return undefined;

  const settings = withOptions(settingsOf(schema), options);
  const context = { lowering: new RulesLowering(false), mode: modeOf(settings), place: TOP };
  const { voice } = lowerValue(schema.rules[key], context, key);
  const scope = new Scope(attributes, TOP, settings, undefined);
  const rule = ruleOf(key) || { table, column: key };
  const issue = new Issue(readField(attributes, key), voice, scope, key, 'unique', rule, 'unique');
  return new ValidationError([issue.worded()]);
}
