// Runs test/postgres on a real server. Arguments go to vitest; paths under test/ narrow the run.
// With --current, it runs on a current Node, with Prisma, and with pg-boss 11 and 12 in place of 10.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { projectRoot } from './entry-points.js';
import { installCurrent } from './postgres-current/install.js';
import { withPostgres } from './postgres-server.js';

const isCurrent = process.argv.includes('--current');
const given = process.argv.slice(2).filter((arg) => arg !== '--current');
const paths = given.some((arg) => arg.startsWith('test/')) ? [] : ['test/postgres'];
const vitest = join(projectRoot, 'node_modules/vitest/vitest.mjs');
const node = isCurrent ? installCurrent() : process.execPath;

process.exitCode = await withPostgres(async (url) => {
  const child = spawn(node, [vitest, 'run', '--project=behaviour', ...paths, ...given], {
    cwd: projectRoot,
    env: { ...process.env, DATABASE_URL: url, CURRENT_PACKAGES: String(isCurrent) },
    stdio: 'inherit',
  });
  const [code] = await once(child, 'exit');
  return code ?? 1;
});
