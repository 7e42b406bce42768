import { startContender } from './contender.js';
import { interleave } from './rounds.js';
import { workloads } from './workloads.js';

/** Calls `visit` for each workload, with the processes of the libraries that have loaded it. */
async function forEachWorkload(names, libraries, visit) {
  const contenders = [];
  const stopAll = () => {
    for (const contender of contenders.splice(0)) contender.stop();
  };
  try {
    for (const name of names) {
      if (workloads[name].freshProcesses) stopAll();
      if (contenders.length === 0) {
        contenders.push(...(await Promise.all(libraries.map(startContender))));
      }
      const loaded = await Promise.all(contenders.map((contender) => contender.ask('load', name)));
      await visit(
        name,
        contenders.flatMap((contender, at) => (loaded[at] ? { ...contender, ...loaded[at] } : [])),
      );
    }
  } finally {
    stopAll();
  }
}

/** In processes that are not timed, because the odd inputs would change how V8 optimises the rest. */
export const checkVerdicts = (names, libraries, onChecked) =>
  forEachWorkload(names, libraries, async (name, entrants) => {
    await Promise.all(entrants.map((entrant) => entrant.ask('rejectNearMisses')));
    onChecked(name, entrants.length);
  });

/** Gives each workload's `timings`, and the libraries that were `early` to stop at one failure. */
export async function measureSpeed(names, libraries, { warmUpMs, rounds, roundMs }, onMeasured) {
  const results = {};
  await forEachWorkload(names, libraries, async (name, entrants) => {
    for (const entrant of entrants) await entrant.ask('time', warmUpMs);
    results[name] = {
      timings: await interleave(entrants, rounds, (entrant) => entrant.ask('time', roundMs)),
      early: entrants.filter(({ stopsEarly }) => stopsEarly).map((entrant) => entrant.name),
    };
    onMeasured(name, results[name]);
  });
  return results;
}
