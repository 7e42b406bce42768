/** A power of two, so that the timed loop picks an input with a mask. */
export const inputCount = 64;

/** Different values, through JSON.parse, so that objects and strings are laid out as in a request. */
export function parsedInputs(make) {
  return Array.from({ length: inputCount }, (_, index) => JSON.parse(JSON.stringify(make(index))));
}

export const currencies = ['usd', 'eur', 'gbp'];

export function charge(index) {
  return {
    amount: 100 + index * 137,
    token: `tok_${(index * 7919 + 1e9).toString(36)}`,
    currency: currencies[index % currencies.length],
    note: index % 4 === 0 ? undefined : `Gift number ${index}`,
    recurring: index % 2 === 0,
    donor: { id: index + 1, name: `Donor ${index}` },
  };
}

export function chargeWithThreeFailures(index) {
  return { ...charge(index), amount: -index, token: `card_${index}`, currency: `x${index}` };
}

/** What `chargeAsStrings` must become. */
export function datedCharge(index) {
  const paidAt = new Date(Date.UTC(2025, index % 12, 1 + (index % 28), index % 24, index % 60));
  const { note, ...rest } = charge(index);
  return { ...rest, ...(note && { note }), paidAt };
}

/** As a parsed form gives it: every value is text, and two keys have no rules. */
export function chargeAsStrings(index) {
  const { amount, recurring, donor, paidAt, ...texts } = datedCharge(index);
  return {
    amount: String(amount),
    ...texts,
    recurring: String(recurring),
    donor: { id: String(donor.id), name: donor.name, role: 'admin' },
    paidAt: paidAt.toISOString(),
    campaign: `spring-${index}`,
  };
}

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

const withField = (object, key, values) => values.map((value) => ({ ...object, [key]: value }));

/** Each breaks one rule, which shows that no library is timed on a weaker check than the others. */
export const nearMisses = {
  charge: [
    ...withField(charge(1), 'amount', [undefined, '5', 1.5, 0, 1_000_001]),
    ...withField(charge(1), 'token', [undefined, 5, 'card_1']),
    ...withField(charge(1), 'currency', [undefined, 'yen']),
    ...withField(charge(1), 'note', [5, 'x'.repeat(201)]),
    ...withField(charge(1), 'recurring', [undefined, 'yes']),
    ...withField(charge(1), 'donor', [undefined, 'x', { id: 1 }, { name: 'x' }]),
    ...withField(charge(1), 'donor', [
      { id: 0, name: 'x' },
      { id: 1.5, name: 'x' },
      { id: 1, name: 5 },
    ]),
  ],
  strings: [
    ...withField(chargeAsStrings(1), 'amount', [undefined, 'x', '12abc', '1.5', '0', '1000001']),
    ...withField(chargeAsStrings(1), 'token', [undefined, 'card_1']),
    ...withField(chargeAsStrings(1), 'currency', [undefined, 'yen']),
    ...withField(chargeAsStrings(1), 'note', ['x'.repeat(201)]),
    ...withField(chargeAsStrings(1), 'recurring', [undefined, 'maybe']),
    ...withField(chargeAsStrings(1), 'paidAt', [undefined, 'never', '2025-13-45T10:00:00.000Z']),
    ...withField(chargeAsStrings(1), 'donor', [undefined, 'x', { id: '1' }, { name: 'x' }]),
    ...withField(chargeAsStrings(1), 'donor', [
      { id: '0', name: 'x' },
      { id: '1.5', name: 'x' },
    ]),
  ],
  order: [
    ...withField(order(1), 'id', [undefined, 0, 1.5]),
    ...withField(order(1), 'items', [undefined, 'x', [null]]),
    ...[
      ...withField(order(1).items[0], 'sku', [undefined, 5]),
      ...withField(order(1).items[0], 'quantity', [undefined, 0, 1.5]),
      ...withField(order(1).items[0], 'price', [undefined, '1', -1]),
    ].map((item) => ({ id: 1, items: [...order(1).items, item] })),
  ],
};
