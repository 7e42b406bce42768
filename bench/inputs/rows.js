import { listOf, withEach } from './support.js';

const row = (seed) => ({ id: seed + 1, name: `Member ${seed}`, score: (seed % 200) / 2 });

// Each is one failure in every library.
const faults = [{ id: 0 }, { name: 7 }, { score: 101 }, { score: -1 }];

/** Fifty rows. Which ten fail, and how, differs from one input to the next. */
export function rows(index) {
  const members = listOf(50, (at) => row(index * 50 + at));
  // No stride shares a factor with 50, so the ten places are distinct.
  const stride = [3, 7, 9, 11, 13, 17, 19][index % 7];
  for (let nth = 0; nth < 10; nth++) {
    Object.assign(members[(index + nth * stride) % 50], faults[(index + nth) % faults.length]);
  }
  return { rows: members };
}

const badRows = withEach(row(1), {
  id: [undefined, 0, 1.5],
  name: [undefined, 5],
  score: [undefined, '1', -1, 101],
});

export const rowsMisses = withEach(
  {},
  { rows: [undefined, 'x', [null], ...badRows.map((bad) => [row(0), bad])] },
);
