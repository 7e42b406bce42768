import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { interleave } from './rounds.js';

const worker = fileURLToPath(new URL('import-worker.js', import.meta.url));
const entries = ['zod', 'paramguard/lite', 'paramguard'].map((name) => ({ name }));
const milliseconds = ({ name }) =>
  Number(execFileSync(process.execPath, [worker, name], { encoding: 'utf8' }));

/** Milliseconds to import each entry, in a fresh process every time. */
export function measureImports(rounds) {
  // Once untimed, so that every file is in the system's cache.
  for (const entry of entries) milliseconds(entry);
  return interleave(entries, rounds, milliseconds);
}
