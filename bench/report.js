function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

/**
 * Lays out one workload, fastest first. `timings` maps each library to its time per call in each
 * round. Ratios are taken within a round, so that a slow spell of the machine cancels out.
 */
export function report(timings) {
  const baseline =
    [...timings.keys()].find((name) => name.startsWith('paramguard')) ?? [...timings.keys()][0];
  const rows = [...timings]
    .map(([name, times]) => {
      const ratios = times.map((time, round) => time / timings.get(baseline)[round]);
      const [low, ratio, high] = [0.25, 0.5, 0.75].map((at) => quantile(ratios, at));
      return { name, low, ratio, high, time: quantile(times, 0.5) };
    })
    .sort((a, b) => a.ratio - b.ratio)
    .map(({ name, low, ratio, high, time }) => [
      name,
      `${ratio.toFixed(2)}x`,
      name === baseline ? 'baseline' : `${low.toFixed(2)}-${high.toFixed(2)}`,
      Math.round(time).toLocaleString('en'),
    ]);
  return [['library', 'time', 'middle half', 'ns/call'], ...rows]
    .map(
      ([name, ...cells]) =>
        `  ${name.padEnd(20)}${cells.map((cell) => cell.padStart(17)).join('')}`,
    )
    .join('\n');
}
