// Rewrites the figures of docs/performance.md, between `<!-- name -->` and `<!-- /name -->`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../scripts/entry-points.js';
import { subjects } from './application-workloads.js';
import { drawChart } from './chart.js';
import { asMarkdown, duration, pageTable, sizeTable, startUpTable, times } from './report.js';
import { allLibraries } from './selection.js';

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

function shapesSection({
  schema,
  schemaMeans,
  plain,
  plainMean,
  noCodegen,
  noCodegenMean,
  jitlessMean,
}) {
  const cell = ({ rows }, workload) => times(rows.find((row) => row.workload === workload).ratio);
  const table = [
    [
      'Workload',
      'Fastest peer',
      '`schema()`',
      'Against that peer',
      'Plain rules against zod',
      'No generated code against valibot',
    ],
    ...schema.rows.map(({ workload, peer, time, ratio }) => [
      `\`${workload}\``,
      peer,
      duration(time),
      times(ratio),
      cell(plain, workload),
      cell(noCodegen, workload),
    ]),
    ['Geometric mean', '', '', '', cell(plainMean), cell(noCodegenMean)],
  ];
  const means = schemaMeans.rows.map(({ peer, ratio }) => `${peer} ${times(ratio)}`);
  return [
    asMarkdown(table, 2),
    `The mean of \`schema()\` against each peer: ${means.join(', ')}.`,
    `Without generated code on either side, the mean against zod is ${cell(jitlessMean)}.`,
  ].join('\n\n');
}

function casesSection(groups) {
  const cases = groups.flatMap(({ subject, rows }) =>
    rows.map(({ workload, label, peer, time, ratio }) => [
      `\`${workload}\``,
      `${subject}: ${label}`,
      peer,
      duration(time),
      times(ratio),
    ]),
  );
  return asMarkdown([['Workload', 'Case', 'Against', 'Our time', 'Speed'], ...cases], 3);
}

/** The page with the figures of a whole run. */
export function withFigures(page, { sizes, pages, imports, comparisons, conditions }) {
  const cases = (...names) => casesSection(names.map((name) => comparisons[name]));
  const sections = {
    conditions: `${conditions}\n\nVersions: ${versionsOf(allLibraries)}.`,
    applications: cases('cold', ...Object.keys(subjects).filter((name) => name !== 'moltar')),
    shapes: shapesSection(comparisons),
    moltar: cases('moltar'),
    others: cases('otherSchema', 'otherPlain', 'crowded', 'inline', 'listener', 'locale'),
    pages: asMarkdown(pageTable(pages)),
    sizes: asMarkdown(sizeTable(sizes)),
    imports: asMarkdown(startUpTable(imports)),
  };
  return Object.entries(sections).reduce(replaceSection, page);
}

export function writePage(results) {
  const page = join(projectRoot, 'docs/performance.md');
  writeFileSync(page, withFigures(readFileSync(page, 'utf8'), results));
  writeFileSync(join(projectRoot, 'docs/performance.svg'), drawChart(results.comparisons));
}
