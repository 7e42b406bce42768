import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../../scripts/bundle.js';
import { projectRoot } from '../../scripts/entry-points.js';

/**
 * Makes a folder where `import 'paramguard'` loads a fresh build, so that no test trusts or
 * disturbs dist/. It lies inside the checkout to reach the installed dependencies.
 */
export async function scratchPackage() {
  const parent = join(projectRoot, '.scratch');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'package-'));
  copyFileSync(join(projectRoot, 'package.json'), join(folder, 'package.json'));
  await bundle(join(folder, 'dist'));
  return folder;
}

/** Runs a program in a process of its own. `status` is the exit code, or the signal that ended it. */
export function runNode(args: string[], cwd: string) {
  const { FORCE_COLOR: _, ...env } = process.env;
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, args, { cwd, env, timeout: 60_000 }, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });
}
