// A stack is one of the projects in apps/, copied out of the checkout, with the packed package and
// some release of a framework installed in it. Each gets a copy of probe/.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, inject } from 'vitest';
import { QUIET_TOOLS } from '../../scripts/quiet-tools.js';

/** What a user's shell would hold: nothing of vitest's, or of the npm script that started it. */
function environmentIn(folder: string) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|TEST$|NODE_ENV$|FORCE_COLOR$|npm_config_local_prefix$)/.test(name),
  );
  const path = [join(folder, 'node_modules/.bin'), dirname(inject('node')), process.env.PATH];
  return { ...Object.fromEntries(inherited), ...QUIET_TOOLS, PATH: path.join(delimiter) };
}

/** Installs `apps/<app>` with these packages before the suite's tests, and removes it after them. */
export function useStack(app: string, packages: string[]) {
  const stack = {
    folder: '',
    /** Variables for every command, besides the usual ones. */
    env: {} as Record<string, string>,

    /** Runs a command and gives its output. Rejects, with all that it printed, if it fails. */
    run: (command: string, ...args: string[]) =>
      new Promise<string>((resolve, reject) => {
        execFile(command, args, { ...options(), maxBuffer: 2 ** 26 }, (error, stdout) => {
          if (error) reject(new Error(`${error.message}\n${stdout}`));
          else resolve(stdout);
        });
      }),

    /** Starts a server that prints its loopback address once it listens. */
    async serve(command: string, ...args: string[]) {
      // In a process group of its own, so that its workers end with it.
      const server = spawn(command, args, { ...options(), detached: true });
      const closed = once(server, 'close');
      let printed = '';
      const url = await new Promise<string>((resolve, reject) => {
        const hear = (text: Buffer) => {
          printed += text;
          const address = /http:\/\/127\.0\.0\.1:[1-9]\d*(?=\D)/.exec(printed);
          if (address) resolve(address[0]);
        };
        server.stdout.on('data', hear);
        server.stderr.on('data', hear);
        closed.then(() => reject(new Error(`${command} ended:\n${printed}`)), reject);
      });
      const stop = async () => {
        process.kill(-server.pid!, 'SIGKILL');
        await closed;
      };
      return { url, stop, printed: () => printed };
    },
  };
  const options = () => ({
    cwd: stack.folder,
    env: { ...environmentIn(stack.folder), ...stack.env },
  });

  beforeAll(async () => {
    stack.folder = mkdtempSync(join(tmpdir(), `paramguard-${app}-`));
    cpSync(join(import.meta.dirname, 'apps', app), stack.folder, { recursive: true });
    cpSync(join(import.meta.dirname, 'probe'), join(stack.folder, 'probe'), { recursive: true });
    const manifest = join(stack.folder, 'package.json');
    if (!existsSync(manifest)) writeFileSync(manifest, '{ "private": true, "type": "module" }');
    await stack.run('npm', 'install', '--prefer-offline', inject('tarball'), ...packages);
    return () => rmSync(stack.folder, { recursive: true, force: true });
  });
  return stack;
}
