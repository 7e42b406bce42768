import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { projectRoot } from '../../scripts/entry-points.js';

// Biome's rule against circles does not count type imports, so this reads the source itself.

type Graph = Map<string, string[]>;

const COMMENT = /^\s*\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm;
const RELATIVE_IMPORT = /\b(?:from|import|module)\s*\(?\s*'(\.\.?\/[^']+)\.js'/g;

const importsOf = (file: string, text: string): string[] =>
  Array.from(text.replace(COMMENT, '').matchAll(RELATIVE_IMPORT), ([, path]) =>
    posix.join(posix.dirname(file), `${path}.ts`),
  );

function hasRunningCode(text: string): boolean {
  const { code } = transformSync(text, { loader: 'ts', minify: true });
  return code.replace('export{};', '').trim() !== '';
}

/** The shortest way along imports from a file back to itself. */
function circleThrough(start: string, graph: Graph): string[] | undefined {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    for (const next of graph.get(file) ?? []) {
      if (next === start) return [...way, start];
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

const graphOf = (sources: Map<string, string>): Graph =>
  new Map(Array.from(sources, ([file, text]) => [file, importsOf(file, text)]));

function runningCircles(sources: Map<string, string>): string[] {
  const graph = graphOf(sources);
  return [...sources].flatMap(([file, text]) => {
    const circle = circleThrough(file, graph);
    return circle && hasRunningCode(text) ? [circle.join(' > ')] : [];
  });
}

const root = join(projectRoot, 'src');
const sources = new Map(
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file.replaceAll(sep, '/'), readFileSync(join(root, file), 'utf8')]),
);

describe('import circles', () => {
  test('no running code is in one, type imports counted', () => {
    expect(runningCircles(sources)).toEqual([]);
  });

  test.each([
    ["import type { B } from './b.js'; export const a: B = 1;", ['a.ts > b.ts > a.ts']],
    ["export const a: import('./b.js').B = 1;", ['a.ts > b.ts > a.ts']],
    ["export * from './b.js';", ['a.ts > b.ts > a.ts']],
    ["import type { B } from './b.js'; export type A = B[];", []],
    ["// import './b.js';\nexport const a = 1;", []],
  ])('the search judges %j', (text, circles) => {
    const types = "import type { A } from './a.js'; export type B = { a: A };";
    const files = new Map(Object.entries({ 'a.ts': text, 'b.ts': types }));
    expect(runningCircles(files)).toEqual(circles);
  });
});

describe('the layers of the engine', () => {
  // From the top. The other files of src/schema itself are the API.
  const LAYERS = [
    ['api'],
    ['templates', 'generate', 'plans.ts', 'direct.ts', 'result.ts'],
    ['lower'],
    ['forms'],
    ['nodes'],
    ['run'],
  ];
  // What every layer speaks of.
  const SHARED = [
    'settings.ts',
    'settings-copy.ts',
    'settings-copy.browser.ts',
    'settings-fields.ts',
    'registries.ts',
    'source.ts',
    'meta.ts',
  ];

  const partOf = (file: string) => /^schema\/([^/]+)/.exec(file)?.[1] ?? '';
  function depthOf(file: string): number {
    const part = partOf(file);
    const depth = LAYERS.findIndex((layer) => layer.includes(part));
    return depth < 0 && part.endsWith('.ts') && !SHARED.includes(part) ? 0 : depth;
  }
  const imports = [...graphOf(sources)].flatMap(([file, targets]) =>
    targets.map((target) => ({ file, target })),
  );

  test('each imports only from itself and those below', () => {
    const upward = imports.filter(
      ({ file, target }) => depthOf(target) >= 0 && depthOf(target) < depthOf(file),
    );
    expect(upward).toEqual([]);
  });

  test('the grammar of rules and the shared files use only slots and places', () => {
    const allowed = ['schema/run/slot.ts', 'schema/run/place.ts'];
    const others = imports.filter(
      ({ file, target }) =>
        ['rules', ...SHARED].includes(partOf(file)) &&
        depthOf(target) >= 0 &&
        !allowed.includes(target),
    );
    expect(others).toEqual([]);
  });
});
