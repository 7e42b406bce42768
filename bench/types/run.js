// Compares what schemas cost to type-check under TypeScript 5.9.
// Usage: node bench/types/run.js [--schemas 200] [--rounds 5] [--only schema] [--markdown]
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { asMarkdown, asText, times } from '../report.js';
import { interleave, median, timeRatio } from '../rounds.js';
import { libraries, program } from './programs.js';
import { createProject } from './project.js';

const { values: options } = parseArgs({
  options: {
    schemas: { type: 'string', default: '200' },
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', multiple: true, default: Object.keys(libraries) },
    markdown: { type: 'boolean', default: false },
  },
});
const worker = fileURLToPath(new URL('./worker.js', import.meta.url));
const entrants = [...new Set(['zod', ...options.only])].map((name) => ({ name }));

async function measure(root, hasChecks) {
  const counts = new Map();
  const timings = await interleave(entrants, Number(options.rounds), ({ name }) => {
    const file = join(root, `${name}.mts`);
    writeFileSync(file, program(name, Number(options.schemas), hasChecks));
    const { seconds, instantiations } = JSON.parse(execFileSync(process.execPath, [worker, file]));
    counts.set(name, instantiations);
    return seconds;
  });
  return entrants.map(({ name }) => [
    hasChecks ? `${name}, with a check` : name,
    median(timings.get(name)).toFixed(2),
    times(timeRatio(timings, name, 'zod').ratio),
    counts.get(name).toLocaleString('en'),
  ]);
}

const root = createProject();
try {
  const rows = [...(await measure(root, false)), ...(await measure(root, true))];
  const table = [['Schemas', 'CPU seconds', 'Against zod', 'Instantiations'], ...rows];
  console.log((options.markdown ? asMarkdown : asText)(table));
} finally {
  rmSync(root, { recursive: true });
}
