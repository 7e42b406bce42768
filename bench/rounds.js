/** Maps each entrant's name to its time in each round. */
export async function interleave(entrants, rounds, time) {
  const timings = new Map(entrants.map(({ name }) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    // One at a time, and each round starts one further on, so that nobody always goes first.
    for (let turn = 0; turn < entrants.length; turn++) {
      const entrant = entrants[(round + turn) % entrants.length];
      timings.get(entrant.name).push(await time(entrant));
    }
  }
  return timings;
}

function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

export const median = (values) => quantile(values, 0.5);

/** The median and quartiles of ratios taken within a round, so that a slow spell cancels out. */
export function timeRatio(timings, name, baseline) {
  const ratios = timings.get(name).map((time, round) => time / timings.get(baseline)[round]);
  const [low, ratio, high] = [0.25, 0.5, 0.75].map((at) => quantile(ratios, at));
  return { low, ratio, high };
}
