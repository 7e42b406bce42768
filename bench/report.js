// A table is a list of rows of text, headings first.
import { median, timeRatio } from './rounds.js';

export const times = (ratio) => `${ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(2)}x`;
const nanoseconds = (time) => Math.round(time).toLocaleString('en');

/** Nanoseconds, in the unit that suits them. */
export function duration(time) {
  const [unit, size] = time < 999.5 ? ['ns', 1] : time < 999_500 ? ['µs', 1e3] : ['ms', 1e6];
  const count = time / size;
  return `${count.toFixed(size > 1 && count < 9.95 ? 1 : 0)} ${unit}`;
}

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
  return timeTable(timings, baseline, 'ns/call', nanoseconds, early);
}

export const startUpTable = (timings) => timeTable(timings, 'zod', 'ms', (ms) => ms.toFixed(1));

export const sizeTable = (sizes) => [
  ['Program', 'Minified', 'Gzipped', 'Against zod'],
  ...[...sizes].map(([name, { minified, gzipped }]) => [
    name,
    kilobytes(minified),
    kilobytes(gzipped),
    times(gzipped / sizes.get('zod').gzipped),
  ]),
];

const PEERS = ['zod', 'zod/mini', 'valibot'];

export const pageTable = (pages) => [
  ['Page', 'With the plugin', 'Against zod', 'Without', ...PEERS],
  ...[...pages.values()].map(({ title, bytes }) => [
    title,
    kilobytes(bytes.compiled),
    times(bytes.compiled / bytes.zod),
    ...['plain', ...PEERS].map((name) => kilobytes(bytes[name])),
  ]),
];

export const targetTable = (targets) => [
  ['Target', 'Ours', 'Against', 'Floor', 'Aim', 'Result'],
  ...targets.map(({ subject, label, ratio, peer, floor, aim, cost, verdict }) => {
    const mark = (value) =>
      value === undefined ? '' : `${cost ? '≤' : '≥'} ${Number(value.toFixed(2))}x`;
    return [`${subject}: ${label}`, times(ratio), peer, mark(floor), mark(aim), verdict];
  }),
];

export function asText(table) {
  const widths = table[0].map((_, at) => Math.max(...table.map((row) => row[at].length)));
  const pad = (cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]));
  return table.map((row) => `  ${row.map(pad).join('   ')}`).join('\n');
}

/** The first `textColumns` are aligned left, and the figures after them right. */
export function asMarkdown([headings, ...rows], textColumns = 1) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const rule = headings.map((_, at) => (at < textColumns ? '---|' : '--:|')).join('');
  return [line(headings), `|${rule}`, ...rows.map(line)].join('\n');
}

export const report = (timings) => asText(speedTable({ timings }));
