// What only a built package in a process of its own can show: the lite entry, bundles, host zones.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { now, readable } from '../coercion/dates/samples.js';
import { runNode, scratchPackage } from './scratch.js';

let folder: string;
beforeAll(async () => {
  folder = await scratchPackage();
});
afterAll(() => rmSync(folder, { recursive: true }));

async function run(file: string, source: string) {
  writeFileSync(join(folder, file), source);
  const { stdout, stderr } = await runNode([file], folder);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const bundled = (contents: string, options = {}) =>
  build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    logLevel: 'silent',
    ...options,
  });

test.each([
  ['UTC', 0],
  ['America/New_York', 300],
  ['Asia/Tokyo', -540],
])('a host in %s reads the same instants', async (zone, hostOffset) => {
  const read = await run(
    'zone.mjs',
    `process.env.TZ = ${JSON.stringify(zone)};
    const { validate } = await import('paramguard');
    const dates = ${JSON.stringify(readable)}.map(([x, , options]) =>
      validate({ x }, { x: { type: 'date', coerce: true } },
        { ...options, now: new Date(options?.now ?? ${now.getTime()}) }).x);
    console.log(JSON.stringify({ dates, hostOffset: new Date(0).getTimezoneOffset() }));`,
  );
  expect(read).toEqual({
    dates: readable.map(([, instant]) => new Date(instant).toISOString()),
    hostOffset,
  });
});

test('lite loads neither chrono-node nor date-fns', async () => {
  const loaded = async (entry: string) => {
    const { metafile } = await bundled(`export * from '${entry}';`, { ignoreAnnotations: true });
    return Object.keys(metafile?.inputs ?? {}).join();
  };
  expect(await loaded('paramguard/lite')).not.toMatch(/chrono-node|date-fns/);
  expect(await loaded('paramguard')).toMatch('chrono-node');
});

test('Node loads chrono-node only when a date has words', async () => {
  const seen = await run(
    'lazy.mjs',
    `import { createRequire } from 'node:module';
    import { validate } from 'paramguard';
    const { cache } = createRequire(import.meta.url);
    const read = (day) => [
      validate({ day }, { day: { type: 'plainDate', coerce: true } }).day,
      Object.keys(cache).some((path) => path.includes('chrono-node')),
    ];
    console.log(JSON.stringify([read('2026-05-26'), read('May 27, 2026')]));`,
  );
  expect(seen).toEqual([
    ['2026-05-26', false],
    ['2026-05-27', true],
  ]);
});

test('Node loads date-fns only when a date is counted in months', async () => {
  const seen = await run(
    'lazy-months.mjs',
    `import { createRequire } from 'node:module';
    import { validate } from 'paramguard';
    const { cache } = createRequire(import.meta.url);
    const read = (day) => [
      validate({ day }, { day: { type: 'plainDate', coerce: true } }, { now: new Date('2026-03-31') }).day,
      Object.keys(cache).some((path) => path.includes('date-fns')),
    ];
    console.log(JSON.stringify(['2026-05-26', 'tomorrow', '1 month ago'].map(read)));`,
  );
  expect(seen).toEqual([
    ['2026-05-26', false],
    ['2026-04-01', false],
    ['2026-02-28', true],
  ]);
});

test('a bundle for a server that uses only an emitter leaves out the engine', async () => {
  const { outputFiles } = await bundled(`export { createEmitter } from 'paramguard/lite';`, {
    platform: 'node',
  });
  expect(outputFiles?.[0].text).not.toContain('minLength');
});

// Conditions of its own take `module` away from esbuild, which then resolves as Node does.
test.each([{}, { conditions: ['production'] }])(
  'a bundle for a server holds chrono-node, with %j',
  async (options) => {
    const { outputFiles, metafile } = await bundled(
      `import { validate } from 'paramguard';
      console.log(JSON.stringify(validate({ x: 'May 27, 2026' }, { x: { type: 'plainDate', coerce: true } })));`,
      { platform: 'node', ...options },
    );
    expect(Object.keys(metafile?.inputs ?? {}).join()).toMatch('chrono-node');
    expect(await run('server.mjs', outputFiles?.[0].text ?? '')).toEqual({ x: '2026-05-27' });
  },
);

test('a bundled app that imports only validate keeps the rules and date parsing', async () => {
  const { outputFiles } = await bundled(
    `import { validate } from 'paramguard';
    const rules = { x: { type: 'plainDate', coerce: true, after: '1 May 2026', minLength: 10 } };
    console.log(JSON.stringify(validate({ x: 'May 27, 2026' }, rules)));`,
    { minify: true },
  );
  expect(await run('app.mjs', outputFiles?.[0].text ?? '')).toEqual({ x: '2026-05-27' });
});

test('lite coerces ISO 8601 and epochs, and refuses the options that need parsing', async () => {
  const results = await run(
    'lite-iso.mjs',
    `import { validate } from 'paramguard/lite';
    const read = (x, type, options) => {
      try { return validate({ x }, { x: { type } }, { coerce: true, ...options }).x; } catch (error) { return error.name; }
    };
    console.log(JSON.stringify([
      read('2026-05-27T17:04', 'date', { timeZone: 'Europe/Berlin' }),
      read(' 2026-05-27 ', 'plainDate'),
      read(46169, 'plainDate', { coerce: { epoch: 'spreadsheet' } }),
      read('27 May 2026', 'date'),
      read('2026-05-27', 'date', { dateLocale: 'de' }),
      read('2026-05-27', 'date', { coerce: { centuryFrom: 1950 } }),
    ]));`,
  );
  expect(results).toEqual([
    '2026-05-27T15:04:00.000Z',
    '2026-05-27',
    '2026-05-27',
    'ValidationError',
    'RuleError',
    'RuleError',
  ]);
});

test('in lite, rules that need parsing throw, and data never does', async () => {
  const { mistakes, verdicts } = await run(
    'lite.mjs',
    `import { safeValidate, schema } from 'paramguard/lite';
    const thrown = (action) => { try { action(); } catch (error) { return String(error); } };
    const mistakes = [{ canBeDate: true }, { before: 'now' }, { after: '2026-05-27' }].flatMap((x) =>
      [thrown(() => schema({ x })), thrown(() => safeValidate({}, { x }))]);
    const passes = (x, after, start) => safeValidate({ x, start }, { x: { after, canBeDate: false } }).ok;
    const [early, late, field] = [new Date(0), new Date(1e12), { field: 'start' }];
    console.log(JSON.stringify({ mistakes, verdicts: {
      dates: [passes(late, early), passes(early, late), passes(late, field, early)],
      iso: [passes('2026-05-27', early), passes(early, field, '2026-05-27')],
      otherText: [passes('May 27, 2026', early), passes(early, field, 'May 27, 2026')],
    } }));`,
  );
  expect(mistakes).toEqual(Array(6).fill(expect.stringMatching(/^RuleError: .*from 'paramguard'/)));
  expect(verdicts).toEqual({
    dates: [true, false, true],
    iso: [true, false],
    otherText: [false, false],
  });
});
