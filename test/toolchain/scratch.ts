import { execFile } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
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
  const built = inject('built');
  if (built) cpSync(built, join(folder, 'dist'), { recursive: true });
  else await bundle(join(folder, 'dist'));
  return folder;
}

/** Runs a program in a process of its own. `status` is the exit code, or the signal that ended it. */
export function runNode(args: string[], cwd: string) {
  const { FORCE_COLOR: _, ...env } = process.env;
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, args, { cwd, env, timeout: 300_000 }, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });
}

/** Runs a program that uses test/support/heap.js on a fresh build, and gives the JSON it prints. */
export async function runMemoryCases(program: string) {
  const folder = await scratchPackage();
  try {
    for (const file of [program, 'test/support/heap.js']) {
      cpSync(join(projectRoot, file), join(folder, file));
    }
    // Without other threads, no compiler's job holds an object for as long as it happens to take.
    const { status, stdout, stderr } = await runNode(
      ['--expose-gc', '--predictable', program],
      folder,
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return JSON.parse(stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
