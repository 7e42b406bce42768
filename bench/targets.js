// The floor and the aim of each group of comparisons.js. They are for us, and are not published.
const targets = {
  schema: { floor: 0.5, aim: 1.25 },
  schemaMeans: { floor: 1, aim: 2 },
  plain: { floor: 1, floorOn: { charge: 2.5 } },
  plainMean: { floor: 3, aim: 8 },
  crowded: { floor: 2.5 },
  inline: { floor: 6, aim: 25 },
  unseen: { floor: 0.4, aim: 1 },
  noCodegen: { floor: 0.6 },
  noCodegenMean: { floor: 1.2, aim: 3 },
  listener: { floor: 0.7, aim: 1 },
  locale: { floor: 0.4, aim: 0.8 },
  liteSize: { floor: 1.15, aim: 0.5 },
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
    const { floor, floorOn, aim } = targets[name] ?? {};
    return rows
      .map((row) => ({ ...row, subject, cost, floor: floorOn?.[row.workload] ?? floor, aim }))
      .map((row) => ({ ...row, verdict: verdictOn(row) }));
  });
