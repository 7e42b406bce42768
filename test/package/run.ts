import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { projectRoot } from '../../scripts/entry-points.js';

/** Runs a command and gives its output. Rejects if it fails. */
export async function run(cwd: string, command: string, ...args: string[]) {
  const { FORCE_COLOR: _, ...env } = process.env;
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

/** Packs the package into `folder` and gives the tarball's path. */
export async function pack(folder: string) {
  await run(projectRoot, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder).filter((file) => file.endsWith('.tgz'))[0]);
}

export const install = (app: string, ...packages: string[]) =>
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
