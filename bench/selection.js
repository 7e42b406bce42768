// Turns the names on the command line into what is to run.
import { readdirSync } from 'node:fs';
import { groupOf } from './application-workloads.js';
import { mainWorkloads, workloads } from './workloads.js';

export const allLibraries = readdirSync(new URL('libraries', import.meta.url))
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -3))
  .sort();

/** These are measured by modules of their own, and with fixed libraries. */
const MEASURES = ['cold', 'size', 'import'];

export const allWorkloads = [...Object.keys(workloads), ...MEASURES];

const sets = {
  shapes: { names: Object.keys(mainWorkloads) },
  'no-codegen': {
    names: Object.keys(mainWorkloads),
    only: ['paramguard-no-codegen', 'valibot'],
  },
};

function meaningOf(word) {
  if (Object.hasOwn(sets, word)) return sets[word];
  const names = allWorkloads.filter((name) => name === word || groupOf(name) === word);
  if (names.length === 0) throw new Error(`Unknown workload '${word}'`);
  return { names };
}

/** Gives the chosen `measures`, and `timed`, which maps each chosen workload to its libraries. */
export function select(words = allWorkloads, libraries = allLibraries) {
  const unknown = libraries.find((name) => !allLibraries.includes(name));
  if (unknown !== undefined) throw new Error(`Unknown library '${unknown}'`);
  const meanings = words.map(meaningOf);
  const asking = (name) => meanings.filter(({ names }) => names.includes(name));
  const isChosen = (name) => asking(name).length > 0;
  const librariesOf = (name) =>
    (workloads[name].libraries ?? allLibraries).filter(
      (library) =>
        libraries.includes(library) &&
        asking(name).some(({ only = allLibraries }) => only.includes(library)),
    );
  const timed = Object.keys(workloads).filter(isChosen);
  return {
    timed: new Map(timed.map((name) => [name, librariesOf(name)])),
    measures: MEASURES.filter(isChosen),
  };
}
