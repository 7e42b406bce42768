// Times each library of libraries/ on each workload of workloads.js, measures bundle size and import
// time, and judges the results by targets.js. To add a library, add a file.
//
// A library exports its `shapes` and its `styles`; a style turns a shape into the call to time (see
// outcome.js). A library that lacks a workload's shape or style sits it out. One that cannot list
// every failure exports `stopsAtFirstFailure`.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { buildRelease, firstRelease, hasRelease } from '../scripts/build-release.js';
import { measureBundles } from './bundle-size.js';
import { compare } from './comparisons.js';
import { measureImports } from './import-time.js';
import { writePage } from './page.js';
import { asText, importTable, sizeTable, speedTable, targetTable } from './report.js';
import { checkVerdicts, measureSpeed } from './speed.js';
import { judge } from './targets.js';
import { workloads } from './workloads.js';

const available = {
  workload: [...Object.keys(workloads), 'size', 'import'],
  library: readdirSync(new URL('libraries', import.meta.url))
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.slice(0, -3))
    .sort(),
};

const usage = `Usage: npm run bench -- [options]
  -w, --workload a,b  ${available.workload.join(', ')}
  -l, --library a,b   ${available.library.join(', ')}
  -q, --quick         Fewer, shorter rounds: for a rough look only
      --verify        Check every library's verdicts and time nothing
      --write         Put the figures in docs/performance.md and draw docs/performance.svg`;

function readOptions() {
  try {
    const { values } = parseArgs({
      options: {
        workload: { type: 'string', short: 'w', multiple: true },
        library: { type: 'string', short: 'l', multiple: true },
        quick: { type: 'boolean', short: 'q' },
        verify: { type: 'boolean' },
        write: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    });
    if (values.write && (values.workload || values.library || values.verify)) {
      throw new Error('--write needs a whole run: leave out --workload, --library and --verify');
    }
    const chosen = (kind) => {
      const names = values[kind]?.flatMap((list) => list.split(',')) ?? available[kind];
      const unknown = names.find((name) => !available[kind].includes(name));
      if (unknown !== undefined) throw new Error(`Unknown ${kind} '${unknown}'`);
      return available[kind].filter((name) => names.includes(name));
    };
    return { ...values, names: chosen('workload'), libraries: chosen('library') };
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}

const show = (heading, table) => console.log(`\n${heading}\n${asText(table)}`);

const { names, libraries: chosen, quick, verify, write, help } = readOptions();
if (help) {
  console.log(usage);
  process.exit(0);
}

async function runnable(libraries) {
  const others = libraries.filter((name) => name !== 'paramguard-release');
  if (others.length === libraries.length || !names.includes('unseen')) return others;
  if (!hasRelease(firstRelease)) {
    console.log(`Skipping paramguard-release: the git history lacks commit ${firstRelease}.`);
    return others;
  }
  await buildRelease(firstRelease);
  return libraries;
}

const libraries = await runnable(chosen);
const timed = names.filter((name) => name in workloads);
await checkVerdicts(timed, libraries, (name, count) => {
  if (verify) console.log(`${name}: right verdicts from ${count} libraries`);
});
const sizes = names.includes('size') ? await measureBundles() : undefined;

if (verify) {
  if (sizes) console.log(`size: ${sizes.size} bundles run`);
} else {
  const plan = quick
    ? { warmUpMs: 100, rounds: 5, roundMs: 20 }
    : { warmUpMs: 300, rounds: 21, roundMs: 40 };
  const conditions = [
    `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${cpus().length} x ${cpus()[0]?.model.trim()}.`,
    `Medians of ${plan.rounds} interleaved rounds${quick ? ', in quick mode: rough figures only' : ''}.`,
  ].join('\n');
  console.log(conditions);

  const speed = await measureSpeed(timed, libraries, plan, (name, result) => {
    if (result.timings.size === 0) console.log(`\n${name}: none of the chosen libraries runs it`);
    else show(`${name}: ${workloads[name].title}`, speedTable(result));
  });
  if (sizes) show('size: Bundle size', sizeTable(sizes));
  const imports = names.includes('import') ? await measureImports(plan.rounds) : undefined;
  if (imports) show('import: Import time', importTable(imports));

  const comparisons = compare({ speed, sizes, imports });
  const targets = judge(comparisons);
  if (targets.length > 0) {
    const scope = chosen.length < available.library.length ? ', among the chosen libraries' : '';
    show(
      `Targets${scope}. Speed: higher is better. Size and import time: lower is better.`,
      targetTable(targets),
    );
  }
  if (write) writePage({ speed, sizes, imports, comparisons, libraries, conditions });
}
