import { startContender } from './contender.js';
import { interleave } from './rounds.js';
import { workloads } from './workloads.js';

/**
 * Calls `visit` for each workload of `timed`, with the processes of the libraries that have loaded it.
 * A library's process starts when it is first needed.
 */
async function forEachWorkload(timed, visit) {
  const running = new Map();
  const stopAll = () => {
    for (const contender of running.values()) contender.stop();
    running.clear();
  };
  async function enter(library, name) {
    if (!running.has(library)) running.set(library, await startContender(library));
    const contender = running.get(library);
    const loaded = await contender.ask('load', name);
    if (!loaded && workloads[name].libraries) throw new Error(`${library} cannot run ${name}`);
    return loaded ? { ...contender, ...loaded } : [];
  }
  try {
    for (const [name, libraries] of timed) {
      if (workloads[name].freshProcesses) stopAll();
      const entrants = await Promise.all(libraries.map((library) => enter(library, name)));
      await visit(name, entrants.flat());
    }
  } finally {
    stopAll();
  }
}

/** In processes that are not timed, because the odd inputs would change how V8 optimises the rest. */
export const checkVerdicts = (timed, onChecked) =>
  forEachWorkload(timed, async (name, entrants) => {
    await Promise.all(entrants.map((entrant) => entrant.ask('checkVerdicts')));
    onChecked(name, entrants.length);
  });

/** Gives each workload's `timings`, and the libraries that were `early` to stop at one failure. */
export async function measureSpeed(timed, { warmUpMs, rounds, roundMs }, onMeasured) {
  const results = {};
  await forEachWorkload(timed, async (name, entrants) => {
    for (const entrant of entrants) await entrant.ask('warmUp', warmUpMs);
    const length = Math.max(roundMs, workloads[name].leastRoundMs ?? 0);
    results[name] = {
      timings: await interleave(entrants, rounds, (entrant) => entrant.ask('time', length)),
      early: entrants.filter(({ stopsEarly }) => stopsEarly).map((entrant) => entrant.name),
    };
    onMeasured(name, results[name]);
  });
  return results;
}
