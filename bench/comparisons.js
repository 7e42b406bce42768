// Turns timings into ratios. A comparison is `{ label, peer, ratio }`, where the ratio is our speed
// over the peer's, with our `time` in nanoseconds if it is of one workload. One that the run did not
// cover is left out.
import { firstRelease } from '../scripts/build-release.js';
import { applicationWorkloads, groupOf, subjects } from './application-workloads.js';
import { median, timeRatio } from './rounds.js';
import { mainWorkloads, workloads } from './workloads.js';

const SCHEMA = 'paramguard';
const PLAIN = 'paramguard-plain';
const main = Object.keys(mainWorkloads);

const isPeer = (name) => !name.startsWith('paramguard') && name !== 'hand-written';

/** Against `peer`, or else against the fastest peer that reports every failure. */
function compareOn(speed, workload, ours, peer) {
  if (!speed[workload]?.timings.has(ours)) return [];
  const { timings, early } = speed[workload];
  const label = workloads[workload].title;
  const time = median(timings.get(ours));
  return [...timings.keys()]
    .filter((name) => (peer ? name === peer : isPeer(name)) && !early.includes(name))
    .map((name) => ({
      workload,
      label,
      time,
      peer: name,
      ratio: timeRatio(timings, name, ours).ratio,
    }))
    .sort((a, b) => a.ratio - b.ratio)
    .slice(0, 1);
}

const compareOnMain = (speed, ours, peer) =>
  main.flatMap((workload) => compareOn(speed, workload, ours, peer));

/** The geometric mean over the main workloads that `peer` takes part in. It needs all to have run. */
function meanAgainst(speed, ours, peer) {
  const each = compareOnMain(speed, ours, peer);
  if (each.length === 0 || !main.every((workload) => speed[workload])) return [];
  const ratio = Math.exp(each.reduce((sum, row) => sum + Math.log(row.ratio), 0) / each.length);
  return [{ label: `Mean of ${each.length} workloads`, peer, ratio }];
}

function meansAgainstEachPeer(speed) {
  const entrants = new Set(Object.values(speed).flatMap(({ timings }) => [...timings.keys()]));
  return [...entrants]
    .filter(isPeer)
    .flatMap((peer) => meanAgainst(speed, SCHEMA, peer))
    .sort((a, b) => a.ratio - b.ratio);
}

/** A group for each of `subjects`. A workload with several peers is judged against the fastest. */
function applicationGroups(speed) {
  const groups = Object.entries(subjects).map(([group, subject]) => {
    const rows = Object.entries(applicationWorkloads)
      .filter(([name]) => groupOf(name) === group)
      .flatMap(
        ([
          name,
          {
            libraries: [ours, ...peers],
            peerLabel,
          },
        ]) =>
          compareOn(speed, name, ours, peers.length === 1 ? peers[0] : undefined).map((row) => ({
            ...row,
            peer: peerLabel ?? row.peer,
          })),
      );
    return [group, { subject, rows }];
  });
  return Object.fromEntries(groups);
}

const coldComparisons = (timings) =>
  timings.has(SCHEMA)
    ? [
        {
          workload: 'cold',
          label: 'Import, define 50 schemas, call each once',
          time: median(timings.get(SCHEMA)) * 1e6,
          peer: 'zod',
          ratio: timeRatio(timings, 'zod', SCHEMA).ratio,
        },
      ]
    : [];

const sizeComparisons = (sizes, entry) =>
  [...sizes]
    .filter(([program]) => program.startsWith(entry))
    .map(([label, { gzipped }]) => ({
      workload: label,
      label,
      peer: 'zod',
      ratio: gzipped / sizes.get('zod').gzipped,
    }));

/** `marks` has each library's size in the same terms, for an aim that is to match one. */
const pageComparisons = (pages) =>
  [...pages].map(([workload, { title, bytes }]) => ({
    workload,
    label: title,
    peer: 'zod',
    ratio: bytes.compiled / bytes.zod,
    marks: Object.fromEntries(
      Object.entries(bytes).map(([name, size]) => [name, size / bytes.zod]),
    ),
  }));

const importComparisons = (timings, entry) =>
  timings.has(entry)
    ? [{ label: entry, peer: 'zod', ratio: timeRatio(timings, entry, 'zod').ratio }]
    : [];

/** Named groups of comparisons. In a group that is a `cost`, the ratio is of costs, so lower is better. */
export function compare({
  speed,
  sizes = new Map(),
  pages = new Map(),
  imports = new Map(),
  cold = new Map(),
}) {
  const on = (workload, ours, peer) => compareOn(speed, workload, ours, peer);
  const against = (peer, rows) => rows.map((row) => ({ ...row, peer }));
  const group = (subject, rows) => ({ subject, rows });
  const cost = (subject, rows) => ({ subject, rows, cost: true });
  const noCodegen = [speed, 'paramguard-no-codegen', 'valibot'];
  const jitless = [speed, 'paramguard-no-codegen', 'zod-jitless'];
  const withLocale = (workload) => against('no option', on(workload, 'paramguard-locale', SCHEMA));
  return {
    schema: group('schema()', compareOnMain(speed, SCHEMA)),
    schemaMeans: group('schema()', meansAgainstEachPeer(speed)),
    plain: group('Plain rules', compareOnMain(speed, PLAIN, 'zod')),
    plainMean: group('Plain rules', meanAgainst(speed, PLAIN, 'zod')),
    crowded: group('Plain rules', on('crowded', PLAIN, 'zod')),
    inline: group('Plain rules', on('inline', PLAIN)),
    unseen: group(
      'Plain rules',
      against(`release ${firstRelease}`, on('unseen', PLAIN, 'paramguard-release')),
    ),
    noCodegen: group('codegen: false', compareOnMain(...noCodegen)),
    noCodegenMean: group('codegen: false', meanAgainst(...noCodegen)),
    jitless: group('codegen: false', compareOnMain(...jitless)),
    jitlessMean: group('codegen: false', meanAgainst(...jitless)),
    listener: group(
      'A listener for failures',
      against('no listener', on('charge', 'paramguard-listener', SCHEMA)),
    ),
    locale: group('Option locale', ['charge', 'failures'].flatMap(withLocale)),
    otherSchema: group('schema()', [...on('coerced', SCHEMA), ...on('thrown', SCHEMA)]),
    otherPlain: group('Plain rules', [
      ...on('coerced', PLAIN, 'zod'),
      ...on('thrown', PLAIN, 'zod'),
    ]),
    ...applicationGroups(speed),
    cold: group('Cold start', coldComparisons(cold)),
    pageSize: cost('With the plugin', pageComparisons(pages)),
    liteSize: cost('Bundle size', sizeComparisons(sizes, 'lite')),
    fullSize: cost('Bundle size', sizeComparisons(sizes, 'full')),
    liteImport: cost('Import time', importComparisons(imports, 'paramguard/lite')),
    fullImport: cost('Import time', importComparisons(imports, 'paramguard')),
  };
}
