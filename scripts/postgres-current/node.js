import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const RELEASE = 26;
const prefix = join(import.meta.dirname, '.node');

/** pg-boss 12 needs Node 22.12. */
function isCurrentEnough(version) {
  const [major, minor] = version.split('.').map(Number);
  return major > 22 || (major === 22 && minor >= 12);
}

/** The path of this Node if it will do, and else of conda-forge's build, installed beside this file. */
export function currentNode() {
  if (isCurrentEnough(process.versions.node)) return process.execPath;
  const installed = join(prefix, process.platform === 'win32' ? 'node.exe' : 'bin/node');
  if (existsSync(installed)) return installed;
  if (spawnSync('micromamba', ['--version']).error) {
    throw new Error('Run this on Node 22.12 or later, or put micromamba on PATH to install one.');
  }
  const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${RELEASE}`];
  execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, ...source], {
    stdio: 'inherit',
  });
  return installed;
}
