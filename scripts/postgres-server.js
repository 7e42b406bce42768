import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

function binariesFolder() {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const folder = [
    ...versions.sort((a, b) => b - a).map((version) => join(DEBIAN_VERSIONS, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ].find((candidate) => existsSync(join(candidate, 'initdb')));
  if (folder) return folder;
  throw new Error('PostgreSQL was not found. Install it, or set DATABASE_URL.');
}

/** PostgreSQL refuses to run as root. */
function serverUser() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

function freePort() {
  return new Promise((resolve, reject) => {
    const server = createServer().on('error', reject);
    server.listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** Calls `work` with DATABASE_URL, or else with the URL of a server that lasts for the call. */
export async function withPostgres(work) {
  if (process.env.DATABASE_URL) return work(process.env.DATABASE_URL);

  const binaries = binariesFolder();
  const user = serverUser();
  const port = await freePort();
  const password = randomUUID();
  const folder = mkdtempSync(join(tmpdir(), 'paramguard-postgres-'));
  const run = (program, ...args) =>
    execFileSync(join(binaries, program), ['-D', 'data', ...args], {
      ...user,
      cwd: folder,
      stdio: 'pipe',
    });
  const stop = () => {
    try {
      if (existsSync(join(folder, 'data/postmaster.pid'))) run('pg_ctl', '-m', 'immediate', 'stop');
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
  // The server is a daemon, which would outlive an interrupted run.
  const interrupt = () => process.exit(130);
  process.on('exit', stop).on('SIGINT', interrupt).on('SIGTERM', interrupt);

  try {
    if (user.uid) chownSync(folder, user.uid, user.gid);
    writeFileSync(join(folder, 'password'), password, { mode: 0o644 });
    const login = ['--username=postgres', '--pwfile=password', '--auth=scram-sha-256'];
    run('initdb', ...login, '--encoding=UTF8', '--locale=C.UTF-8', '--no-sync');
    const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
    run('pg_ctl', '-o', options, '-l', 'log', '--wait', 'start');
    return await work(`postgres://postgres:${password}@127.0.0.1:${port}/postgres`);
  } finally {
    process.off('exit', stop).off('SIGINT', interrupt).off('SIGTERM', interrupt);
    stop();
  }
}
