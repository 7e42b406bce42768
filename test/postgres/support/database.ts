import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { connect } from 'paramguard/postgres';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';

const connectionString = process.env.DATABASE_URL;

export const isRealServer = Boolean(connectionString);

/** PGlite takes seconds to start, so the files that run in one process take turns with one. */
function sharedPglite(): PGlite {
  const key = Symbol.for('the PGlite of the tests');
  globalThis[key] ??= new PGlite();
  return globalThis[key];
}

/**
 * A database with an empty schema, for one test file: PGlite, or a pool on DATABASE_URL.
 * Call it at the top of the file. `settings` opens further pg connections to the same schema.
 */
export function useDatabase() {
  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  const settings = { connectionString, options: `-c search_path=${schema}` };
  const client = isRealServer ? new pg.Pool(settings) : sharedPglite();

  beforeAll(async () => {
    await client.query(`CREATE SCHEMA ${schema}`);
    if (!isRealServer) await client.query(`SET search_path = ${schema}`);
  }, 120_000);

  afterAll(async () => {
    await client.query(`DROP SCHEMA ${schema} CASCADE`);
    await (isRealServer ? client.end() : client.query('DISCARD ALL'));
  }, 60_000);

  return { db: connect(client), isRealServer, client, schema, settings };
}
