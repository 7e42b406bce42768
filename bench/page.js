// Rewrites the figures of docs/performance.md, between `<!-- name -->` and `<!-- /name -->`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../scripts/entry-points.js';
import { drawChart } from './chart.js';
import { asMarkdown, importTable, sizeTable, speedTable, targetTable } from './report.js';
import { workloads } from './workloads.js';

function versionsOf(libraries) {
  const packages = libraries.filter(
    (name) => !/^(paramguard|hand-written|zod-compiled)/.test(name),
  );
  const manifest = (name) => readFileSync(join(projectRoot, 'node_modules', name, 'package.json'));
  return [...packages, 'esbuild']
    .map((name) => `${name} ${JSON.parse(manifest(name)).version}`)
    .join(', ');
}

function replaceSection(page, [name, content]) {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`docs/performance.md lacks ${open} or ${close}`);
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`;
}

export function writePage({ speed, sizes, imports, targets, libraries, conditions }) {
  const sections = {
    conditions: `${conditions}\n\nVersions: ${versionsOf(libraries)}.`,
    targets: asMarkdown(targetTable(targets)),
    workloads: Object.entries(speed)
      .map(([name, result]) => `### ${workloads[name].title}\n\n${asMarkdown(speedTable(result))}`)
      .join('\n\n'),
    sizes: asMarkdown(sizeTable(sizes)),
    imports: asMarkdown(importTable(imports)),
  };
  const page = join(projectRoot, 'docs/performance.md');
  writeFileSync(page, Object.entries(sections).reduce(replaceSection, readFileSync(page, 'utf8')));
  writeFileSync(join(projectRoot, 'docs/performance.svg'), drawChart(targets));
}
