// Draws speed ratios as bars from 1x, on a log scale, with better always to the right. The chart has
// a background of its own, since an image cannot know the colour of the page it is on.
import { times } from './report.js';

const WIDTH = 860;
const ROW = 24;
const PLOT = { left: 400, right: 770 };

const style = `
  svg { --paper: #fff; --ink: #1f2328; --soft: #59636e; --grid: #d8dee4; --win: #0969da; --loss: #d1570a }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --soft: #9198a1; --grid: #30363d; --win: #4493f8; --loss: #f0883e }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink) }
  .heading { font-weight: 600 } .end { text-anchor: end } .middle { text-anchor: middle }
  .paper { fill: var(--paper) } .soft { fill: var(--soft) } .win { fill: var(--win) } .loss { fill: var(--loss) }
  .grid { stroke: var(--grid) } .even { stroke: var(--soft) }`;

const escaped = (words) => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const text = (x, y, words, kind = '') =>
  `<text x="${x}" y="${y + 4}" class="${kind}">${escaped(words)}</text>`;
const line = (x, top, bottom, kind) => `<path d="M${x} ${top}V${bottom}" class="${kind}"/>`;
const bar = (from, to, y, kind) =>
  `<rect x="${Math.min(from, to)}" y="${y - 6}" width="${Math.max(Math.abs(to - from), 1)}" height="12" class="${kind}"/>`;

function panel(heading, rows, top) {
  const steps = [0, ...rows.map(({ ratio }) => Math.log2(ratio))];
  const [first, last] = [Math.floor(Math.min(...steps)), Math.ceil(Math.max(...steps))];
  const xOf = (ratio) =>
    Math.round(
      PLOT.left + ((Math.log2(ratio) - first) / (last - first)) * (PLOT.right - PLOT.left),
    );
  const bottom = top + (rows.length + 0.5) * ROW;

  const parts = [
    text(16, top, heading, 'heading'),
    text(PLOT.left - 28, top, 'against', 'soft end'),
  ];
  const stepsPerLabel = Math.ceil((last - first) / 8);
  for (let step = first; step <= last; step++) {
    const x = xOf(2 ** step);
    const label = step < 0 ? `1/${2 ** -step}` : `${2 ** step}x`;
    parts.push(line(x, top + ROW / 2, bottom, step === 0 ? 'even' : 'grid'));
    if (step % stepsPerLabel === 0) parts.push(text(x, top, label, 'soft middle'));
  }
  for (const [at, { label, peer, ratio }] of rows.entries()) {
    const y = top + (at + 1) * ROW;
    parts.push(text(16, y, label), text(PLOT.left - 28, y, peer, 'soft end'));
    parts.push(bar(xOf(1), xOf(ratio), y, ratio < 1 ? 'loss' : 'win'));
    parts.push(text(WIDTH - 16, y, times(ratio), 'heading end'));
  }
  return { parts, bottom };
}

export function drawChart({ schema, plain }) {
  const upper = panel('The speed of schema()', schema.rows, ROW);
  const lower = panel('The speed of plain rules', plain.rows, upper.bottom + ROW * 1.5);
  const y = lower.bottom + ROW;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" viewBox="0 0 ${WIDTH} ${y + ROW}" role="img">`,
    '<title>paramguard against its peers, workload by workload</title>',
    `<style>${style}\n</style>`,
    '<rect width="100%" height="100%" rx="6" class="paper"/>',
    ...upper.parts,
    ...lower.parts,
    text(
      16,
      y,
      'Log scales. A bar to the right of 1x is a win, and one to the left is a loss.',
      'soft',
    ),
    '</svg>\n',
  ].join('\n');
}
