import { timeRatio } from './rounds.js';
import { workloads } from './workloads.js';

const compiled = 'paramguard';
const walker = 'paramguard-walker';

// Without `peers`, a target is against the fastest peer that reports every failure.
const speedTargets = [
  { workload: 'charge', ours: compiled, floor: 1, aim: 1.25 },
  { workload: 'order', ours: compiled, floor: 1, aim: 1.25 },
  { workload: 'failures', ours: compiled, floor: 1.1, aim: 2 },
  { workload: 'hoisted', ours: walker, peers: ['zod', 'valibot'], floor: 1.5, aim: 3 },
  { workload: 'crowded', ours: walker, peers: ['zod', 'valibot'] },
  { workload: 'inline', ours: walker, floor: 10, aim: 25 },
  { workload: 'coerced', ours: compiled, peers: ['zod-compiled'], floor: 1, aim: 1.5 },
  { workload: 'thrown', ours: walker, peers: ['zod'], floor: 1, aim: 2 },
  { workload: 'thrown', ours: compiled, peers: ['zod'] },
];
const sizeTargets = { lite: { floor: 0.55, aim: 0.35 }, full: { floor: 1.3, aim: 1 } };
const importTargets = [
  { label: 'Import time: lite', entry: 'paramguard/lite', floor: 0.5, aim: 0.25 },
  { label: 'Import time: full', entry: 'paramguard', floor: 1.2, aim: 0.8 },
];

const isPeer = (name) => ![compiled, walker, 'hand-written'].includes(name);

function speedRows(speed) {
  return speedTargets.flatMap(({ workload, ours, peers, floor, aim }) => {
    if (!speed[workload]?.timings.has(ours)) return [];
    const { timings, early } = speed[workload];
    const [closest] = [...timings.keys()]
      .filter((name) => (peers ? peers.includes(name) : isPeer(name) && !early.includes(name)))
      .map((peer) => ({ peer, ratio: timeRatio(timings, peer, ours).ratio }))
      .sort((a, b) => a.ratio - b.ratio);
    const label = `${workloads[workload].title}: ${ours === walker ? 'plain rules' : 'schema()'}`;
    return closest ? { label, ...closest, floor, aim, lowerIsBetter: false } : [];
  });
}

const sizeRows = (sizes) =>
  [...sizes]
    .filter(([program]) => program !== 'zod')
    .map(([program, { gzipped }]) => ({
      label: `Bundle size: ${program}`,
      peer: 'zod',
      ratio: gzipped / sizes.get('zod').gzipped,
      ...sizeTargets[program.split(',')[0]],
      lowerIsBetter: true,
    }));

const importRows = (timings) =>
  importTargets.map(({ entry, ...target }) => ({
    ...target,
    peer: 'zod',
    ratio: timeRatio(timings, entry, 'zod').ratio,
    lowerIsBetter: true,
  }));

function verdictOn({ ratio, floor, aim, lowerIsBetter }) {
  const reaches = (mark) => (lowerIsBetter ? ratio <= mark : ratio >= mark);
  if (floor === undefined) return 'no target';
  if (!reaches(floor)) return 'missed';
  return reaches(aim) ? 'met, aim too' : 'met';
}

/** One row for each target that these results cover. */
export function judge({ speed, sizes, imports }) {
  return [
    ...speedRows(speed),
    ...(sizes ? sizeRows(sizes) : []),
    ...(imports ? importRows(imports) : []),
  ].map((row) => ({ ...row, verdict: verdictOn(row) }));
}
