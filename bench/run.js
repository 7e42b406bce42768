// Times each library of libraries/ on each workload of workloads.js, measures bundle size and
// start-up, and judges the results by targets.js. To add a library, add a file.
//
// A library exports its `shapes` and its `styles`; a style turns a shape into the call to time (see
// outcome.js). A library that lacks a workload's shape or style sits it out. One that cannot list
// every failure exports `stopsAtFirstFailure`.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { buildRelease, firstRelease, hasRelease } from '../scripts/build-release.js';
import { compare } from './comparisons.js';
import { writePage } from './page.js';
import { asText, pageTable, sizeTable, speedTable, startUpTable, targetTable } from './report.js';
import { allLibraries, allWorkloads, select } from './selection.js';
import { measureBundles, measurePages } from './size/measure.js';
import { checkVerdicts, measureSpeed } from './speed.js';
import { measureColdStarts, measureImports } from './start-up.js';
import { judge } from './targets.js';
import { workloads } from './workloads.js';

const usage = `Usage: npm run bench -- [options]
  -w, --workload a,b  ${allWorkloads.join(', ')}
                      The start of a name, such as money, gives its group. shapes gives the first
                      nine, and no-codegen gives them without generated code, against valibot
  -l, --library a,b   ${allLibraries.join(', ')}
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
    const listed = (kind) => values[kind]?.flatMap((list) => list.split(','));
    return { ...values, ...select(listed('workload'), listed('library')) };
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}

const show = (heading, table) => console.log(`\n${heading}\n${asText(table)}`);

const { timed, measures, library, quick, verify, write, help } = readOptions();
if (help) {
  console.log(usage);
  process.exit(0);
}

// The earlier release has to be built, and runs `unseen` alone.
const RELEASE = 'paramguard-release';
const wantsRelease = timed.get('unseen')?.includes(RELEASE);
const runsRelease = wantsRelease && hasRelease(firstRelease);
if (runsRelease) await buildRelease(firstRelease);
else if (wantsRelease)
  console.log(`Skipping ${RELEASE}: the git history lacks commit ${firstRelease}.`);
for (const [name, libraries] of timed) {
  if (name === 'unseen' && runsRelease) continue;
  timed.set(
    name,
    libraries.filter((library) => library !== RELEASE),
  );
}

await checkVerdicts(timed, (name, count) => {
  if (verify) console.log(`${name}: right verdicts from ${count} libraries`);
});
const sizes = measures.includes('size') ? await measureBundles() : undefined;
const pages = sizes && (await measurePages());

if (verify) {
  if (measures.includes('cold')) {
    console.log(`cold: right verdicts from ${(await measureColdStarts(0)).size} entries`);
  }
  if (sizes) console.log(`size: ${sizes.size} bundles and ${pages.size} pages run`);
} else {
  const plan = quick
    ? { warmUpMs: 100, rounds: 5, roundMs: 20 }
    : { warmUpMs: 300, rounds: 21, roundMs: 40 };
  const conditions = [
    `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${cpus().length} x ${cpus()[0]?.model.trim()}.`,
    `Medians of ${plan.rounds} interleaved rounds${quick ? ', in quick mode: rough figures only' : ''}.`,
  ].join('\n');
  console.log(conditions);

  const speed = await measureSpeed(timed, plan, (name, result) => {
    if (result.timings.size === 0) console.log(`\n${name}: none of the chosen libraries runs it`);
    else show(`${name}: ${workloads[name].title}`, speedTable(result));
  });
  if (pages) show('size: Pages, gzipped', pageTable(pages));
  if (sizes) show('size: A charge without the plugin', sizeTable(sizes));
  const cold = measures.includes('cold') ? await measureColdStarts(plan.rounds) : undefined;
  if (cold) show('cold: Import, define 50 schemas and call each once', startUpTable(cold));
  const imports = measures.includes('import') ? await measureImports(plan.rounds) : undefined;
  if (imports) show('import: Import time', startUpTable(imports));

  const comparisons = compare({ speed, sizes, pages, imports, cold });
  const targets = judge(comparisons);
  if (targets.length > 0) {
    const scope = library ? ', among the chosen libraries' : '';
    show(
      `Targets${scope}. Speed: higher is better. Size and import time: lower is better.`,
      targetTable(targets),
    );
  }
  if (write) writePage({ sizes, pages, imports, comparisons, conditions });
}
