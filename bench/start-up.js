import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { interleave } from './rounds.js';

/** Gives the milliseconds that `worker` prints for each entry, in a fresh process every time. */
function inFreshProcesses(worker, rounds) {
  const file = fileURLToPath(new URL(worker, import.meta.url));
  const entries = ['zod', 'paramguard/lite', 'paramguard'].map((name) => ({ name }));
  const milliseconds = ({ name }) =>
    Number(execFileSync(process.execPath, [file, name], { encoding: 'utf8' }));
  // Once untimed, so that every file is in the system's cache.
  for (const entry of entries) milliseconds(entry);
  return interleave(entries, rounds, milliseconds);
}

export const measureImports = (rounds) => inFreshProcesses('import-worker.js', rounds);

/** Each process checks its own verdicts, so with no rounds this only verifies. */
export const measureColdStarts = (rounds) => inFreshProcesses('cold-worker.js', rounds);
