import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { entryPoints, projectRoot } from '../../../scripts/entry-points.js';
import { isRealServer, useDatabase } from '../support/database.js';
import { bosses } from '../support/packages.js';

async function bundledProcess() {
  // Under node_modules, from where the drivers can be found.
  const cache = join(projectRoot, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'delivery-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, 'process.mjs');
  await build({
    entryPoints: [join(import.meta.dirname, 'process.js')],
    alias: Object.fromEntries(entryPoints().map(({ specifier, source }) => [specifier, source])),
    external: ['pg', 'pg-boss'],
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  return outfile;
}

describe.runIf(isRealServer)('separate processes', () => {
  // A skipped suite's body still runs, and would start PGlite for nothing.
  const { db, schema } = isRealServer ? useDatabase() : {};

  test.each(bosses)(
    'on pg-boss $version, every committed event arrives and no other, though a consumer is killed',
    async ({ version, source }) => {
      const queueSchema = `${schema}_q${version}`;
      onTestFinished(() =>
        db.execute(`DROP SCHEMA IF EXISTS ${queueSchema} CASCADE; DROP TABLE sent, heard`),
      );
      await db.execute('CREATE TABLE sent (id text, created_at text, n int)');
      await db.execute('CREATE TABLE heard (LIKE sent)');
      const file = await bundledProcess();
      const start = (options) => {
        const child = fork(file, [JSON.stringify({ schema, queueSchema, source, ...options })], {
          execArgv: [],
        });
        const exited = once(child, 'exit');
        onTestFinished(async () => {
          child.kill('SIGKILL');
          await exited;
        });
        return Object.assign(child, { exited });
      };
      const rowsOf = (table) => db.execute(`SELECT DISTINCT * FROM ${table} ORDER BY id`);

      const doomed = start({ role: 'consumer', hangAt: 500 });
      await once(doomed, 'message');
      const producer = start({ role: 'producer' });
      const [{ holding }] = await once(doomed, 'message');
      doomed.kill('SIGKILL');
      await doomed.exited;
      expect((await rowsOf('heard')).map(({ id }) => id)).not.toContain(holding);
      start({ role: 'consumer' });
      start({ role: 'consumer' });

      expect(await producer.exited).toEqual([0, null]);
      const unfinished = `SELECT count(*)::int FROM ${queueSchema}.job WHERE name = 'paramguard-counters' AND state <> 'completed'`;
      await vi.waitFor(async () => expect(await db.execute(unfinished)).toEqual([{ count: 0 }]), {
        timeout: 60_000,
        interval: 250,
      });
      const sent = await rowsOf('sent');
      expect(sent).toHaveLength(1000);
      expect(await rowsOf('heard')).toEqual(sent);
    },
    120_000,
  );
});
