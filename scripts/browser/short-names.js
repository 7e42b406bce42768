// esbuild's own short names are full of capitals and rare letters, which gzip writes at length.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../entry-points.js';
import { INTERNAL_NAMES } from './internal-names.js';

/** By how often minified code has them. */
const LETTERS = [...'etnrsiaoucldhfpmgybvwkxjqz'];

/** What no page is likely to hold. */
const FOR_SERVERS = /^(?:http|json-schema|plugin|postgres|testing)|emit-|generate|templates/;

function wordsIn(pattern, isWanted = () => true) {
  const sources = join(projectRoot, 'src');
  return readdirSync(sources, { recursive: true })
    .filter((path) => path.endsWith('.ts') && isWanted(path))
    .flatMap((path) => readFileSync(join(sources, path), 'utf8').match(pattern) ?? []);
}

/** A short name for each internal property, the shortest and commonest for the most used. */
export function shortNames() {
  const taken = new Set(wordsIn(/(?<=\.)\w\w?\b|\b\w\w?(?=\??[:(])/g));
  const pairs = LETTERS.flatMap((first, row) =>
    LETTERS.map((second, column) => ({ name: first + second, rank: (row + 3) * (column + 3) })),
  ).sort((one, other) => one.rank - other.rank);
  const capitals = LETTERS.map((letter) => letter.toUpperCase());
  const free = [...LETTERS, ...capitals, ...pairs.map(({ name }) => name)].filter(
    (name) => !taken.has(name),
  );
  if (free.length < INTERNAL_NAMES.length) throw new Error('There are too few short names.');

  const uses = new Map(INTERNAL_NAMES.map((name) => [name, 0]));
  for (const name of wordsIn(/(?<=\.)\w+/g, (path) => !FOR_SERVERS.test(path))) {
    if (uses.has(name)) uses.set(name, uses.get(name) + 1);
  }
  const byUse = [...uses].sort(([, one], [, other]) => other - one);
  return Object.fromEntries(byUse.map(([name], at) => [name, free[at]]));
}
