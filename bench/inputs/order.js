import { withEach } from './support.js';

export function order(index) {
  return {
    id: index + 1,
    items: Array.from({ length: 100 }, (_, line) => ({
      sku: `SKU-${index * 100 + line}`,
      quantity: 1 + ((index + line) % 9),
      price: 0.25 + ((index * line) % 400),
    })),
  };
}

const { items } = order(1);
const badItems = withEach(items[0], {
  sku: [undefined, 5],
  quantity: [undefined, 0, 1.5],
  price: [undefined, '1', -1],
});

export const orderMisses = withEach(order(1), {
  id: [undefined, 0, 1.5],
  items: [undefined, 'x', [null], ...badItems.map((item) => [...items, item])],
});

/** One line in `period` fails, starting at a place that varies. */
export const orderWithBadLines = (period) => (index) => {
  const { id, items: lines } = order(index);
  const isBad = (at) => at % period === index % period;
  return { id, items: lines.map((line, at) => (isBad(at) ? { ...line, quantity: 0 } : line)) };
};
