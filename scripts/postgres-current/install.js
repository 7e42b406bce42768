import { execFileSync } from 'node:child_process';
import { currentNode } from '../current-node.js';

const folder = import.meta.dirname;

/** Installs this folder's packages, and gives the path of a Node that can run them. */
export function installCurrent() {
  const options = { cwd: folder, stdio: 'inherit' };
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['ci', ...flags], { ...options, shell: process.platform === 'win32' });
  const node = currentNode();
  // Prisma would look for updates, and download a migration engine that `generate` never runs.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: node };
  const generate = ['node_modules/prisma/build/index.js', 'generate', '--no-hints'];
  execFileSync(node, generate, { ...options, env });
  return node;
}
