// `CustomRules` and `Dependencies` hold every declaration, whichever way and order it comes in.
import { describe, expect, test } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { entryPoints } from '../../scripts/entry-points.js';
import { useTypedProject } from './typed-project.js';

const errorsIn = useTypedProject();

type Source = [file: string, source: string];

const routes = ['mts', 'cts'].flatMap((extension) =>
  Object.entries({ full: 'paramguard', lite: 'paramguard/lite' }).map(([kind, entry]) => ({
    entry,
    extension,
    name: `${kind}_${extension}`,
  })),
);

// It imports nothing, so that it can come before every file of the package.
const declaring = ({ entry, extension, name }): Source => [
  `declares-${name}.${extension}`,
  `export {};
  declare module '${entry}' {
    interface CustomRules { ${name}: number }
    interface Dependencies { ${name}: number }
  }`,
];

const expecting = (name: string) => `
  validate({}, { a: { ${name}: 1, check: (_, { deps }) => deps.${name} > 0 } }, { deps: { ${name}: 1 } });
  export const ${name}: [CustomRules['${name}'], Dependencies['${name}']] = [1, 1];
  // @ts-expect-error an undeclared rule would take this
  validate({}, { a: { ${name}: 'text' } });`;

const using = ({ entry, extension, name }, declared): Source => [
  `uses-${name}.${extension}`,
  `import { type CustomRules, type Dependencies, validate } from '${entry}';
  ${declared.map((route) => expecting(route.name)).join('')}
  validate({}, { a: { exists: { table: 'users' }, check: (_, { deps }) => !deps.db?.execute } });
  // @ts-expect-error declared by paramguard/postgres
  validate({}, { a: { unique: 'text' } });`,
];

const importing = (extension: string, entries: string[]): Source => [
  `imports.${extension}`,
  entries.map((entry) => `import '${entry}';`).join('\n'),
];

const everyEntry = entryPoints().map(({ specifier }) => specifier);
const declarations = routes.map(declaring);
const uses = routes.map((route) => using(route, routes));
const imports = [
  importing('mts', everyEntry),
  importing(
    'cts',
    everyEntry.filter((entry) => entry !== 'paramguard/vitest'),
  ),
];
const [, lite] = routes;

const programs: [string, Source[]][] = [
  ['before all imports', [...declarations, ...uses, ...imports]],
  ['after all imports', [...declarations, ...uses, ...imports].reverse()],
  [
    'among imports',
    [
      uses[1],
      declarations[2],
      ...imports,
      declarations[1],
      declarations[3],
      ...uses.toSpliced(1, 1),
      declarations[0],
    ],
  ],
  [
    "in a program that never imports 'paramguard'",
    [declaring(lite), using(lite, [lite]), importing('mts', ['paramguard/postgres'])],
  ],
];

const resolutions = {
  node16: { module: 'Node16' },
  nodenext: { module: 'NodeNext' },
  bundler: { module: 'Preserve', moduleResolution: 'Bundler' },
};

describe.each(Object.keys(compilers))('under TypeScript %s', (version) => {
  describe.each(Object.entries(resolutions))('and %s', (_, options) => {
    test.concurrent.each(programs)('declarations merge %s', async (_, sources) => {
      expect(await errorsIn(version, sources, { ...options, types: [] })).toEqual([]);
    });
  });
});

test('so they do under `module: commonjs`, which does not read `exports`', async () => {
  const sources = programs[0][1].filter(([file]) => file !== 'imports.mts');
  expect(await errorsIn('5.9', sources, { module: 'CommonJS', types: [] })).toEqual([]);
});
