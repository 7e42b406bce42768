import { withEach } from './support.js';

export const sortOrders = ['relevance', 'price', 'newest'];

/** What `query` must become. */
export const readQuery = (index) => ({
  q: `walking boots ${index}`,
  page: 1 + (index % 12),
  perPage: [10, 25, 50, 100][index % 4],
  sort: sortOrders[index % sortOrders.length],
  inStock: index % 2 === 0,
  maxPrice: 20 + index * 2.5,
});

/** As a framework parses a query string: every value is text. */
export const query = (index) =>
  Object.fromEntries(Object.entries(readQuery(index)).map(([key, value]) => [key, String(value)]));

export const queryMisses = withEach(query(1), {
  q: [undefined, 'x'.repeat(101)],
  page: [undefined, 'x', '0', '1.5', '2nd'],
  perPage: [undefined, '0', '101'],
  sort: [undefined, 'oldest'],
  inStock: [undefined, 'maybe'],
  maxPrice: [undefined, 'cheap', '-1'],
});
