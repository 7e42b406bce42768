// Draws the targets as bars from 1x, on a log scale, with better always to the right. The chart has
// a background of its own, since an image cannot know the colour of the page it is on.
import { times } from './report.js';

const WIDTH = 960;
const ROW = 24;
const PLOT = { left: 490, right: 790 };

const style = `
  svg { --paper: #fff; --ink: #1f2328; --soft: #59636e; --grid: #d8dee4; --met: #0969da; --missed: #d1570a }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --soft: #9198a1; --grid: #30363d; --met: #4493f8; --missed: #f0883e }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink) }
  .heading { font-weight: 600 } .end { text-anchor: end } .middle { text-anchor: middle }
  .paper { fill: var(--paper) } .soft { fill: var(--soft) } .met { fill: var(--met) } .missed { fill: var(--missed) }
  .grid { stroke: var(--grid) } .even { stroke: var(--soft) } .floor { stroke: var(--ink); stroke-width: 2 }
  .aim { fill: var(--paper); stroke: var(--ink); stroke-width: 1.5 }`;

const escaped = (words) => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const text = (x, y, words, kind = '') =>
  `<text x="${x}" y="${y + 4}" class="${kind}">${escaped(words)}</text>`;
const line = (x, top, bottom, kind) => `<path d="M${x} ${top}V${bottom}" class="${kind}"/>`;
const bar = (from, to, y, kind) =>
  `<rect x="${Math.min(from, to)}" y="${y - 6}" width="${Math.max(Math.abs(to - from), 1)}" height="12" class="${kind}"/>`;
const floorMark = (x, y) => line(x, y - 9, y + 9, 'floor');
const aimMark = (x, y) => `<circle cx="${x}" cy="${y}" r="3.5" class="aim"/>`;
const colourOf = (verdict) => ({ missed: 'missed', 'no target': 'soft' })[verdict] ?? 'met';

function panel(heading, rows, top) {
  const direction = rows[0].lowerIsBetter ? -1 : 1;
  const stepsOf = (ratio) => direction * Math.log2(ratio);
  const steps = rows
    .flatMap(({ ratio, floor = 1, aim = 1 }) => [ratio, floor, aim, 1])
    .map(stepsOf);
  const [first, last] = [Math.floor(Math.min(...steps)), Math.ceil(Math.max(...steps))];
  const xOf = (ratio) =>
    Math.round(PLOT.left + ((stepsOf(ratio) - first) / (last - first)) * (PLOT.right - PLOT.left));
  const bottom = top + (rows.length + 0.5) * ROW;

  const parts = [
    text(16, top, heading, 'heading'),
    text(PLOT.left - 28, top, 'against', 'soft end'),
  ];
  for (let step = first; step <= last; step++) {
    const ratio = 2 ** (direction * step);
    parts.push(line(xOf(ratio), top + ROW / 2, bottom, step === 0 ? 'even' : 'grid'));
    parts.push(text(xOf(ratio), top, `${ratio}x`, 'soft middle'));
  }
  for (const [at, { label, peer, ratio, floor, aim, verdict }] of rows.entries()) {
    const y = top + (at + 1) * ROW;
    parts.push(text(16, y, label), text(PLOT.left - 28, y, peer, 'soft end'));
    parts.push(bar(xOf(1), xOf(ratio), y, colourOf(verdict)));
    if (floor !== undefined) parts.push(floorMark(xOf(floor), y), aimMark(xOf(aim), y));
    parts.push(text(PLOT.right + 62, y, times(ratio), 'heading end'));
    parts.push(text(PLOT.right + 72, y, verdict, colourOf(verdict)));
  }
  return { parts, bottom };
}

export function drawChart(targets) {
  const speed = panel(
    'Speed: higher is better',
    targets.filter((row) => !row.lowerIsBetter),
    ROW,
  );
  const cost = panel(
    'Size and import time: lower is better',
    targets.filter((row) => row.lowerIsBetter),
    speed.bottom + ROW * 1.5,
  );
  const y = cost.bottom + ROW;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" viewBox="0 0 ${WIDTH} ${y + ROW}" role="img">`,
    '<title>paramguard against its peers, target by target</title>',
    `<style>${style}\n</style>`,
    '<rect width="100%" height="100%" rx="6" class="paper"/>',
    ...speed.parts,
    ...cost.parts,
    text(
      16,
      y,
      'Log scales. A bar to the right of 1x is a win, and one to the left is a loss.',
      'soft',
    ),
    floorMark(PLOT.right - 100, y),
    text(PLOT.right - 92, y, 'floor', 'soft'),
    aimMark(PLOT.right - 36, y),
    text(PLOT.right - 26, y, 'aim', 'soft'),
    '</svg>\n',
  ].join('\n');
}
