import { withEach } from './support.js';

const currencies = ['usd', 'eur', 'gbp'];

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

export const chargeMisses = withEach(charge(1), {
  amount: [undefined, '5', 1.5, 0, 1_000_001],
  token: [undefined, 5, 'card_1'],
  currency: [undefined, 'yen'],
  note: [5, 'x'.repeat(201)],
  recurring: [undefined, 'yes'],
  donor: [
    undefined,
    'x',
    ...withEach({ id: 1, name: 'x' }, { id: [undefined, 0, 1.5], name: [undefined, 5] }),
  ],
});

export const stringsMisses = withEach(chargeAsStrings(1), {
  amount: [undefined, 'x', '12abc', '1.5', '0', '1000001'],
  token: [undefined, 'card_1'],
  currency: [undefined, 'yen'],
  note: ['x'.repeat(201)],
  recurring: [undefined, 'maybe'],
  paidAt: [undefined, 'never', '2025-13-45T10:00:00.000Z'],
  donor: [
    undefined,
    'x',
    ...withEach({ id: '1', name: 'x' }, { id: [undefined, '0', '1.5'], name: [undefined] }),
  ],
});

/** Fastify's own ajv converts between scalars, so these leave out what it would mend. */
export const bodyMisses = withEach(charge(1), {
  amount: [undefined, 'x', 1.5, 0, 1_000_001],
  token: [undefined, 'card_1'],
  currency: [undefined, 'yen'],
  note: [{}, 'x'.repeat(201)],
  recurring: [undefined, 'yes'],
  donor: [
    undefined,
    'x',
    ...withEach({ id: 1, name: 'x' }, { id: [undefined, 0, 1.5], name: [undefined, {}] }),
  ],
});

const REVOKED_TOKEN = 'tok_revoked';

/** What a check is given through `deps`. */
export const revokedTokens = new Set([REVOKED_TOKEN]);
export const revokedChargeMisses = [...chargeMisses, { ...charge(1), token: REVOKED_TOKEN }];

const faults = [
  { amount: 0 },
  { token: 'card_1' },
  { currency: 'yen' },
  { note: 5 },
  { recurring: 'yes' },
  { donor: { id: 1 } },
];

/** The field that fails differs from one input to the next. */
export const chargeWithOneFailure = (index) => ({
  ...charge(index),
  ...faults[index % faults.length],
});
