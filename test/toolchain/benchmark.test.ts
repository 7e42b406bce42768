// The benchmark's own logic, on made-up timings. `npm run bench -- --verify` checks the workloads.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applicationWorkloads } from '../../bench/application-workloads.js';
import { compare } from '../../bench/comparisons.js';
import { withFigures } from '../../bench/page.js';
import { duration } from '../../bench/report.js';
import { select } from '../../bench/selection.js';
import { judge } from '../../bench/targets.js';

const timingsOf = (times) => new Map(Object.entries(times).map(([name, time]) => [name, [time]]));
const verdicts = (name, times) =>
  judge(compare({ speed: { [name]: { timings: timingsOf(times), early: [] } } })).map(
    ({ peer, ratio, verdict }) => [peer, ratio, verdict],
  );

/** A whole run in which each library of ours takes 100 ns, and each peer 300. */
function wholeRun() {
  const timeOf = (library) => [library, library.startsWith('paramguard') ? 100 : 300];
  const speed = Object.fromEntries(
    [...select().timed].map(([name, libraries]) => [
      name,
      { timings: timingsOf(Object.fromEntries(libraries.map(timeOf))), early: [] },
    ]),
  );
  const imports = timingsOf({ zod: 80, paramguard: 40 });
  const cold = timingsOf({ zod: 100, paramguard: 50 });
  const sizes = new Map([['zod', { minified: 9000, gzipped: 3000 }]]);
  const bytes = { compiled: 900, plain: 6000, zod: 3000, 'zod/mini': 1200, valibot: 600 };
  const pages = new Map(['signup', 'form'].map((name) => [name, { title: name, bytes }]));
  const comparisons = compare({ speed, sizes, pages, imports, cold });
  return { sizes, pages, imports, comparisons, conditions: 'A made-up machine.' };
}

test('a name selects a workload or its group, with only the libraries that it needs', () => {
  expect([...select(['today']).timed.keys()]).toEqual(['today-utc', 'today-zone']);
  expect([...select(['query']).timed]).toEqual([['query', ['paramguard', 'sury']]]);
  expect(select(['query'], ['sury', 'joi']).timed.get('query')).toEqual(['sury']);
  expect(select(['cold'])).toEqual({ timed: new Map(), measures: ['cold'] });
});

test('no-codegen narrows the libraries only of the shapes that are not named too', () => {
  const { timed } = select(['no-codegen', 'tree']);
  expect(timed.size).toBe(9);
  expect(timed.get('order')).toEqual(['paramguard-no-codegen', 'valibot']);
  expect(timed.get('tree')).toContain('arktype');
});

test('an unknown name is refused', () => {
  expect(() => select(['mon'])).toThrow("Unknown workload 'mon'");
  expect(() => select(['constructor'])).toThrow("Unknown workload 'constructor'");
  expect(() => select(['query'], ['zood'])).toThrow("Unknown library 'zood'");
});

test('a ratio is judged by the floor and the aim of its workload', () => {
  const times = { paramguard: 100, ajv: 77 };
  expect(verdicts('fastify-valid', times)).toEqual([['its own ajv', 0.77, 'missed']]);
  expect(verdicts('fastify-invalid', times)).toEqual([['its own ajv', 0.77, 'met']]);
  expect(verdicts('tree', { paramguard: 100, arktype: 95 })).toEqual([
    ['arktype', 0.95, 'met, aim too'],
  ]);
  expect(verdicts('deps-read', { 'paramguard-deps': 200, paramguard: 100 })).toEqual([
    ['no options', 0.5, 'missed'],
  ]);
});

test("a page's aim is the size of the library that it names", () => {
  const judged = judge({ pageSize: wholeRun().comparisons.pageSize });
  expect(judged.map(({ ratio, aim, verdict }) => [ratio, aim, verdict])).toEqual([
    [0.3, 0.2, 'met'],
    [0.3, 0.4, 'met, aim too'],
  ]);
});

test('among several peers, the fastest counts', () => {
  const times = { paramguard: 100, ajv: 200, sury: 25, arktype: 50 };
  expect(verdicts('moltar-parseSafe', times)).toEqual([['sury', 0.25, 'missed']]);
});

test('each application workload has a floor, and a row in the page', () => {
  const run = wholeRun();
  const blank = readFileSync(new URL('../../docs/performance.md', import.meta.url), 'utf8');
  const page = withFigures(blank, run);
  const judged = judge(run.comparisons);
  for (const name of Object.keys(applicationWorkloads)) {
    expect(judged.find(({ workload }) => workload === name)?.floor, name).toBeGreaterThan(0);
    expect(page).toMatch(new RegExp(`^\\| \`${name}\` .* 100 ns \\| [13]\\.00x \\|$`, 'm'));
  }
  expect(page).toMatch(/^\| `cold` .* zod \| 50 ms \| 2\.00x \|$/m);
  expect(page).toContain('| `tree` | ajv | 100 ns | 3.00x | 3.00x | 3.00x |');
  expect(withFigures(page, run)).toBe(page);
});

test.each([
  [7.4, '7 ns'],
  [999.7, '1.0 µs'],
  [54_300, '54 µs'],
  [2.5e6, '2.5 ms'],
])('%d nanoseconds are shown as %s', (time, text) => {
  expect(duration(time)).toBe(text);
});
