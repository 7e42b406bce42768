// Runs test/postgres on a real server. Arguments go to vitest; paths under test/ narrow the run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { projectRoot } from './entry-points.js';
import { withPostgres } from './postgres-server.js';

const given = process.argv.slice(2);
const paths = given.some((arg) => arg.startsWith('test/')) ? [] : ['test/postgres'];
const vitest = join(projectRoot, 'node_modules/vitest/vitest.mjs');

process.exitCode = await withPostgres(async (url) => {
  const child = spawn(
    process.execPath,
    [vitest, 'run', '--project=behaviour', ...paths, ...given],
    {
      cwd: projectRoot,
      env: { ...process.env, DATABASE_URL: url },
      stdio: 'inherit',
    },
  );
  const [code] = await once(child, 'exit');
  return code ?? 1;
});
