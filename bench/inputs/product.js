import { listOf, withEach } from './support.js';

// For libraries with no rule for these.
export const isoDate = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
export const isoDateTime = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

export function product(index) {
  const time = new Date(Date.UTC(2025, index % 12, 1 + (index % 28), index % 24)).toISOString();
  return {
    title: `Enamel kettle, model ${index}`,
    releasedOn: time.slice(0, 10),
    updatedAt: time,
    tags: listOf(2 + (index % 4), (at) => `tag-${index + at}`),
    images: listOf(6, (at) => `https://cdn${at % 2}.example.com/products/${index}/${at}.jpg?w=800`),
    offers: listOf(3, (at) => ({
      sku: `SKU-${index}-${at}`,
      price: 19.5 + index + at,
      sizes: ['small', 'medium', 'large'].slice((index + at) % 3),
    })),
  };
}

const { images, offers } = product(1);
const badOffers = withEach(offers[0], {
  sku: [undefined, 5],
  price: [undefined, -1],
  sizes: [undefined, [], [5]],
});

export const productMisses = withEach(product(1), {
  title: [undefined, '', 'x'.repeat(121)],
  releasedOn: [undefined, 'never', '2025-13-45'],
  updatedAt: [undefined, 'never', '2025-05-27 at ten'],
  tags: [undefined, [5], ['x'.repeat(31)], listOf(11, String)],
  images: [undefined, [...images, 5], [...images, 'not a url']],
  offers: [undefined, [], ...badOffers.map((offer) => [...offers, offer])],
});
