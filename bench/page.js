// Rewrites the figures of docs/performance.md, between `<!-- name -->` and `<!-- /name -->`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../scripts/entry-points.js';
import { drawChart } from './chart.js';
import { asMarkdown, nanoseconds, sizeTable, startUpTable, times } from './report.js';
import { median } from './rounds.js';
import { allLibraries } from './selection.js';
import { mainWorkloads, workloads } from './workloads.js';

function versionsOf(libraries) {
  const packages = libraries.filter((name) => !/^(paramguard|hand-written|zod-)/.test(name));
  const manifest = (name) => readFileSync(join(projectRoot, 'node_modules', name, 'package.json'));
  return [...packages, 'ajv-formats', 'esbuild']
    .map((name) => `${name} ${JSON.parse(manifest(name)).version}`)
    .join(', ');
}

function replaceSection(page, [name, content]) {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`docs/performance.md lacks ${open} or ${close}`);
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`;
}

function mainTable({ schema, plain, plainMean, noCodegen, noCodegenMean }) {
  const cell = ({ rows }, workload) => times(rows.find((row) => row.workload === workload).ratio);
  return [
    [
      'Workload',
      'Fastest peer',
      '`schema()` against it',
      'Plain rules against zod',
      '`codegen: false` against jitless zod',
    ],
    ...schema.rows.map(({ workload, peer, ratio }) => [
      `\`${workload}\``,
      peer,
      times(ratio),
      cell(plain, workload),
      cell(noCodegen, workload),
    ]),
    ['Geometric mean', '', '', cell(plainMean), cell(noCodegenMean)],
  ];
}

const caseTable = (groups) => [
  ['Case', 'Against', 'Speed'],
  ...groups.flatMap(({ subject, rows }) =>
    rows.map(({ label, peer, ratio }) => [`${subject}: ${label}`, peer, times(ratio)]),
  ),
];

/** Nanoseconds per call: a row for each library, and a column for each of these workloads. */
function timeMatrix(speed, libraries, names) {
  const cell = (library, { timings, early }) =>
    timings.has(library)
      ? nanoseconds(median(timings.get(library))) + (early.includes(library) ? '†' : '')
      : '';
  const rows = libraries.map((library) => [
    library,
    ...names.map((name) => cell(library, speed[name])),
  ]);
  return [['Library', ...names], ...rows.filter((row) => row.slice(1).some(Boolean))];
}

export function writePage({ speed, sizes, imports, comparisons, conditions }) {
  const { crowded, inline, otherPlain, otherSchema, listener, locale } = comparisons;
  // The earlier release is a yardstick for us, and no choice for a reader.
  const current = allLibraries.filter((name) => name !== 'paramguard-release');
  const main = Object.keys(mainWorkloads);
  const others = Object.keys(workloads).filter((name) => !main.includes(name));
  const means = comparisons.schemaMeans.rows.map(({ peer, ratio }) => `${peer} ${times(ratio)}`);
  const sections = {
    ratios: [
      asMarkdown(mainTable(comparisons)),
      `The geometric mean of \`schema()\` against each peer: ${means.join(', ')}.`,
      asMarkdown(caseTable([otherSchema, otherPlain, crowded, inline, listener, locale])),
    ].join('\n\n'),
    conditions: `${conditions}\n\nVersions: ${versionsOf(allLibraries)}.`,
    times: [main, others]
      .map((names) => asMarkdown(timeMatrix(speed, current, names)))
      .join('\n\n'),
    sizes: asMarkdown(sizeTable(sizes)),
    imports: asMarkdown(startUpTable(imports)),
  };
  const page = join(projectRoot, 'docs/performance.md');
  writeFileSync(page, Object.entries(sections).reduce(replaceSection, readFileSync(page, 'utf8')));
  writeFileSync(join(projectRoot, 'docs/performance.svg'), drawChart(comparisons));
}
