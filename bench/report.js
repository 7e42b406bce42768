// A table is a list of rows of text, headings first.
import { median, timeRatio } from './rounds.js';

/** The gzipped size of a small zod program that the size targets assumed. */
const assumedZod = { name: '27 kB', bytes: 27_000 };

export const times = (ratio) => `${ratio.toFixed(2)}x`;
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

function timeTable(timings, baseline, unit, format, early = []) {
  const rows = [...timings.keys()]
    .map((name) => ({ name, ...timeRatio(timings, name, baseline) }))
    .sort((a, b) => a.ratio - b.ratio)
    .map(({ name, low, ratio, high }) => [
      early.includes(name) ? `${name} (first failure only)` : name,
      format(median(timings.get(name))),
      times(ratio),
      name === baseline ? 'baseline' : `${low.toFixed(2)}-${high.toFixed(2)}`,
    ]);
  return [['Library', unit, 'Time', 'Middle half'], ...rows];
}

/** One workload, fastest first. `timings` maps each library to its time per call in each round. */
export function speedTable({ timings, early }) {
  const names = [...timings.keys()];
  const baseline = names.find((name) => name.startsWith('paramguard')) ?? names[0];
  return timeTable(
    timings,
    baseline,
    'ns/call',
    (ns) => Math.round(ns).toLocaleString('en'),
    early,
  );
}

export const importTable = (timings) => timeTable(timings, 'zod', 'ms', (ms) => ms.toFixed(1));

export const sizeTable = (sizes) => [
  ['Program', 'Minified', 'Gzipped', 'Against zod', `Against ${assumedZod.name}`],
  ...[...sizes].map(([name, { minified, gzipped }]) => [
    name,
    kilobytes(minified),
    kilobytes(gzipped),
    times(gzipped / sizes.get('zod').gzipped),
    times(gzipped / assumedZod.bytes),
  ]),
];

export const targetTable = (targets) => [
  ['Target', 'Ours', 'Against', 'Floor', 'Aim', 'Result'],
  ...targets.map(({ label, ratio, peer, floor, aim, lowerIsBetter, verdict }) => {
    const mark = (value) => (value === undefined ? '' : `${lowerIsBetter ? '≤' : '≥'} ${value}x`);
    return [label, times(ratio), peer, mark(floor), mark(aim), verdict];
  }),
];

export function asText(table) {
  const widths = table[0].map((_, at) => Math.max(...table.map((row) => row[at].length)));
  const pad = (cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]));
  return table.map((row) => `  ${row.map(pad).join('   ')}`).join('\n');
}

export function asMarkdown([headings, ...rows]) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [line(headings), `|---|${'--:|'.repeat(headings.length - 1)}`, ...rows.map(line)].join(
    '\n',
  );
}

export const report = (timings) => asText(speedTable({ timings }));
