// Shows how time and memory grow with ten times the members. Linear growth gives a ratio of 10.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bundle } from '../../scripts/bundle.js';
import { projectRoot } from '../../scripts/entry-points.js';
import { workloads } from './workloads.js';

const SIZES = [100_000, 1_000_000];
const worker = fileURLToPath(new URL('worker.js', import.meta.url));

/** In a process of its own, so that no measurement inherits another's heap. */
function measure(library, name, size) {
  const args = ['--expose-gc', worker, library, name, String(size)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

const cells = (small, large, unit) => [
  `${small.toFixed(1)} ${unit}`,
  `${large.toFixed(1)} ${unit}`,
  (large / small).toFixed(1),
];
const printRow = (row) => console.log(`| ${row.join(' | ')} |`);

// A fresh build, inside the checkout so that it reaches the installed dependencies.
mkdirSync(join(projectRoot, '.scratch'), { recursive: true });
const folder = mkdtempSync(join(projectRoot, '.scratch', 'scaling-'));
try {
  await bundle(folder);
  const library = pathToFileURL(join(folder, 'index.js')).href;
  const [few, many] = SIZES.map((size) => size.toLocaleString('en'));
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  printRow(['Workload', `Time, ${few}`, many, 'Ratio', `Memory, ${few}`, many, 'Ratio']);
  console.log(`|---|${'--:|'.repeat(6)}`);
  for (const name of Object.keys(workloads)) {
    const [small, large] = SIZES.map((size) => measure(library, name, size));
    printRow([
      name,
      ...cells(small.milliseconds, large.milliseconds, 'ms'),
      ...cells(small.megabytes, large.megabytes, 'MB'),
    ]);
  }
} finally {
  rmSync(folder, { recursive: true });
}
