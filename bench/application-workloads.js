// The paths that applications take, in the terms of workloads.js. Each runs only the `libraries` that
// its comparison needs, the one to be judged first. The start of its name is its group in targets.js.
import * as data from './inputs.js';

const against = (...peers) => ({ libraries: ['paramguard', ...peers], failures: 0 });

const validCharge = { input: data.charge, output: data.charge, nearMisses: data.chargeMisses };
const validOrder = { input: data.order, output: data.order, nearMisses: data.orderMisses };

/** A refusal counts as one failure, where the caller gets no list of them. */
const refusing = (input, valid) => ({ input, failures: 1, nearHits: [{ input: valid(1) }] });

const standard = { ...against('zod-compiled'), style: 'standard' };
const awaited = { ...against('ajv'), style: 'awaited', awaits: true, peerLabel: 'ajv `$async`' };
const guard = { ...against('valibot'), style: 'guard' };
const converted = { ...against('zod-compiled'), style: 'converted' };

const fastify = {
  ...against('ajv'),
  shape: 'charge',
  style: 'fastify',
  awaits: true,
  // V8 needs thousands of requests to optimise a whole framework.
  warmUpCalls: 16_384,
  // In a shorter round, one garbage collection decides the ratio.
  leastRoundMs: 150,
  nearMisses: data.bodyMisses,
  peerLabel: 'its own ajv',
};

const money = Object.entries(data.markets).map(([name, market]) => [
  `money-${name}`,
  {
    title: `Money in ${market.locale}`,
    ...converted,
    shape: 'payment',
    variant: market,
    input: data.payment(market),
    output: data.paymentInCents,
    nearMisses: data.paymentMisses(market),
    peerLabel: 'zod-compiled, with a regex',
  },
]);

const today = {
  ...against('paramguard-fixed-day'),
  shape: 'pastBirthday',
  input: data.birthday,
  output: data.birthday,
  nearMisses: data.futureBirthdayMisses,
  nearHits: data.recentBirthdays,
  peerLabel: 'a fixed bound',
};

const deps = {
  libraries: ['paramguard-deps', 'paramguard'],
  failures: 0,
  style: 'withDeps',
  ...validCharge,
  peerLabel: 'no options',
};

/** As in moltar's own runs, each case has its processes to itself. A `variant` is for unknown keys. */
const moltar = {
  ...against('ajv', 'arktype', 'sury', 'typebox', 'zod-compiled'),
  shape: 'reading',
  input: data.reading,
  nearMisses: data.readingMisses,
  freshProcesses: true,
};
const moltarStrict = {
  ...moltar,
  variant: 'reject',
  nearMisses: [...data.readingMisses, ...data.readingsWithUnknownKeys],
};

export const applicationWorkloads = {
  'standard-check': {
    title: 'An order with a check on one field',
    ...standard,
    ...validOrder,
    shape: 'checkedOrder',
    nearMisses: data.closedOrderMisses,
    freshProcesses: true,
  },
  'standard-transform': {
    title: 'An order with a transform on one field',
    ...standard,
    ...validOrder,
    shape: 'transformedOrder',
    output: data.referencedOrder,
  },
  'standard-check-each': {
    title: 'An order with a check in each line',
    ...standard,
    ...validOrder,
    shape: 'checkedLines',
    nearMisses: data.retiredItemMisses,
  },
  'standard-transform-each': {
    title: 'An order with a transform in each line',
    ...standard,
    ...validOrder,
    shape: 'transformedLines',
    output: data.orderInCents,
  },
  'standard-small': {
    title: 'A charge with a check on one field',
    ...standard,
    ...validCharge,
    shape: 'checkedCharge',
    nearMisses: data.revokedChargeMisses,
  },
  'async-fields': {
    title: 'One among 20 fields',
    ...awaited,
    shape: 'profile',
    input: data.profile,
    output: data.profile,
    nearMisses: data.profileMisses,
  },
  'async-list': {
    title: 'One beside a list of 100',
    ...awaited,
    ...validOrder,
    shape: 'awaitedOrder',
    nearMisses: data.closedOrderMisses,
  },
  'is-charge': {
    title: 'A charge with one bad field',
    ...guard,
    shape: 'charge',
    ...refusing(data.chargeWithOneFailure, data.charge),
    nearMisses: data.chargeMisses,
  },
  'is-order': {
    title: 'An order with ten bad lines',
    ...guard,
    shape: 'order',
    ...refusing(data.orderWithBadLines(10), data.order),
    nearMisses: data.orderMisses,
  },
  'is-all-bad': {
    title: 'An order with 100 bad lines',
    ...guard,
    shape: 'order',
    ...refusing(data.orderWithBadLines(1), data.order),
    nearMisses: data.orderMisses,
  },
  query: {
    title: 'A query of six fields',
    ...against('sury'),
    shape: 'query',
    style: 'coerced',
    input: data.query,
    output: data.readQuery,
    nearMisses: data.queryMisses,
  },
  ...Object.fromEntries(money),
  'dates-day': {
    title: 'A `plainDate`',
    ...converted,
    shape: 'birthday',
    input: data.birthday,
    output: data.birthday,
    nearMisses: data.birthdayMisses,
  },
  'dates-times': {
    title: 'Two ISO times',
    ...converted,
    shape: 'meeting',
    input: data.meeting,
    output: data.readMeeting,
    nearMisses: data.meetingMisses,
  },
  'dates-local': {
    title: 'Two ISO times without a zone',
    ...converted,
    shape: 'localMeeting',
    input: data.localMeeting,
    output: data.readMeeting,
    nearMisses: data.localMeetingMisses,
  },
  'dates-clock': {
    title: 'A `plainTime`',
    ...converted,
    shape: 'alarm',
    input: data.alarm,
    output: data.alarm,
    nearMisses: data.alarmMisses,
  },
  'today-utc': { title: 'Without a time zone', ...today, style: 'prepared' },
  'today-zone': { title: 'With a time zone', ...today, style: 'zoned' },
  'deps-unread': { title: 'A charge without checks', ...deps, shape: 'charge' },
  'deps-read': {
    title: 'A charge whose check reads them',
    ...deps,
    shape: 'dependentCharge',
    nearMisses: data.revokedChargeMisses,
  },
  'fastify-valid': {
    title: 'A valid charge',
    ...fastify,
    input: data.charge,
    output: data.charge,
    freshProcesses: true,
  },
  'fastify-invalid': {
    title: 'A charge with three bad fields',
    ...fastify,
    ...refusing(data.chargeWithThreeFailures, data.charge),
  },
  'moltar-parseSafe': {
    title: 'parseSafe, which strips unknown keys',
    ...moltar,
    variant: 'strip',
    style: 'parsed',
    output: data.reading,
    nearHits: data.readingsWithUnknownKeys.map((input) => ({ input, output: data.reading(1) })),
  },
  'moltar-parseStrict': {
    title: 'parseStrict, which refuses them',
    ...moltarStrict,
    style: 'parsed',
    output: data.reading,
  },
  'moltar-assertLoose': {
    title: 'assertLoose, a verdict that ignores them',
    ...moltar,
    variant: 'keep',
    style: 'guard',
    nearHits: data.readingsWithUnknownKeys.map((input) => ({ input })),
  },
  'moltar-assertStrict': {
    title: 'assertStrict, a verdict that refuses them',
    ...moltarStrict,
    style: 'guard',
  },
};

/** What the workloads of each group have in common. */
export const subjects = {
  standard: 'Standard Schema',
  async: 'An async check',
  is: '`is()` on invalid data',
  query: 'Coercion',
  money: 'Coercion',
  dates: 'Coercion',
  today: "`max: 'today'`",
  deps: '`deps` in each call',
  fastify: 'Fastify through `inject`',
  moltar: 'moltar',
};

export const groupOf = (name) => name.split('-')[0];
