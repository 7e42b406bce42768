// The floor and the aim of each group of comparisons.js, and `on` a workload that has its own.
// They are for us, and are not published.
const targets = {
  schema: { floor: 0.5, aim: 1.25, on: { tree: { floor: 0.4, aim: 0.9 } } },
  schemaMeans: { floor: 1, aim: 2 },
  plain: { floor: 1, on: { charge: { floor: 2.5 } } },
  plainMean: { floor: 5, aim: 8 },
  crowded: { floor: 2.5 },
  inline: { floor: 6, aim: 25 },
  unseen: { floor: 0.4, aim: 1 },
  noCodegen: { floor: 1, aim: 4 },
  noCodegenMean: { floor: 1.5, aim: 4 },
  jitless: { floor: 0.6 },
  jitlessMean: { floor: 1.2, aim: 3 },
  listener: { floor: 0.7, aim: 1 },
  locale: { floor: 0.4, aim: 0.8 },
  standard: { floor: 0.5, aim: 1.25 },
  async: { floor: 0.7, aim: 1.5 },
  is: { floor: 3, aim: 30 },
  query: { floor: 0.5, aim: 1 },
  money: { floor: 0.8, aim: 2 },
  dates: { floor: 0.8, aim: 1.2 },
  today: { floor: 0.3, aim: 0.8 },
  deps: { floor: 0.8, aim: 1 },
  fastify: { floor: 0.8, aim: 1, on: { 'fastify-invalid': { floor: 0.75 } } },
  moltar: { floor: 0.5, aim: 1.25 },
  cold: { floor: 1.4, aim: 3 },
  // An aim that names a library is that library's size.
  pageSize: {
    floor: 0.6,
    aim: 0.25,
    on: { signup: { floor: 0.35, aim: 'valibot' }, form: { floor: 0.55, aim: 'zod/mini' } },
  },
  // No larger than in the last release.
  liteSize: { floor: 2.12, aim: 1.5, on: { 'lite, schema()': { floor: 2.42 } } },
  fullSize: { floor: 1.3, aim: 1 },
  liteImport: { floor: 0.5, aim: 0.25 },
  fullImport: { floor: 1.2, aim: 0.8 },
};

function verdictOn({ ratio, floor, aim, cost }) {
  const reaches = (mark) => (cost ? ratio <= mark : ratio >= mark);
  if (floor === undefined) return 'no target';
  if (!reaches(floor)) return 'missed';
  return aim !== undefined && reaches(aim) ? 'met, aim too' : 'met';
}

/** Every comparison, with its floor, its aim and the verdict. */
export const judge = (comparisons) =>
  Object.entries(comparisons).flatMap(([name, { subject, rows, cost }]) => {
    const { floor, aim, on } = targets[name] ?? {};
    return rows
      .map((row) => ({ ...row, subject, cost, floor, aim, ...on?.[row.workload] }))
      .map((row) => ({ ...row, aim: row.marks?.[row.aim] ?? row.aim }))
      .map((row) => ({ ...row, verdict: verdictOn(row) }));
  });
