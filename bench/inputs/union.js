import { listOf, withEach } from './support.js';

const cases = [
  (seed) => ({ type: 'click', x: seed % 1280, y: (seed * 7) % 720 }),
  (seed) => ({ type: 'view', path: `/articles/${seed}`, seconds: 0.5 + (seed % 90) }),
  (seed) => ({ type: 'search', query: `blue kettle ${seed}`, hits: seed % 40 }),
  (seed) => ({
    type: 'purchase',
    sku: `SKU-${seed}`,
    quantity: 1 + (seed % 5),
    gift: seed % 3 === 0,
  }),
];

/** The cases come in no fixed rotation. */
export const union = (index) => ({
  events: listOf(20, (at) => cases[(((index + 3) * (at + 5) * 37) % 101) % 4](index * 20 + at)),
});

const [click, view, search, purchase] = cases.map((make) => make(1));
const badEvents = [
  null,
  'click',
  ...withEach(click, { type: [undefined, 'scroll', 'view'], x: [undefined, 1.5], y: ['1'] }),
  ...withEach(view, { path: [undefined, 5], seconds: [undefined, -1] }),
  ...withEach(search, { query: [undefined, 'x'.repeat(101)], hits: [-1, 1.5] }),
  ...withEach(purchase, { sku: [5], quantity: [0, 1.5], gift: [undefined, 'yes'] }),
];

export const unionMisses = withEach(union(1), {
  events: [undefined, 'x', ...badEvents.map((event) => [...union(1).events, event])],
});
