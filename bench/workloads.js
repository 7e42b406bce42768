// A workload names a `shape` (which rules), a `style` (how the library is called), a function that
// makes its `input`s, how many `failures` each has, and the `output`s if they are not the inputs.
// Its `nearMisses` each break one rule, which shows that no library is timed on a weaker check.
// With `renew`, each call gets an argument that is made from the input while the clock is stopped.
// Its `nearHits` must pass, each with its `output` if it has one. Its `variant` is handed to the shape
// and the style. With `awaits`, the call gives a promise.
import { applicationWorkloads } from './application-workloads.js';
import {
  charge,
  chargeAsStrings,
  chargeMisses,
  chargeWithThreeFailures,
  cleanSignup,
  datedCharge,
  order,
  orderMisses,
  product,
  productMisses,
  record,
  recordMisses,
  rows,
  rowsMisses,
  signup,
  signupMisses,
  stringsMisses,
  tree,
  treeMisses,
  underNewNames,
  union,
  unionMisses,
} from './inputs.js';

const prepared = (shape, input, nearMisses) => ({
  style: 'prepared',
  shape,
  input,
  nearMisses,
  failures: 0,
});
const validCharge = prepared('charge', charge, chargeMisses);
const invalidCharge = { ...validCharge, input: chargeWithThreeFailures, failures: 3 };

/** The means are taken over these. */
export const mainWorkloads = {
  charge: { title: 'A valid charge', ...validCharge },
  order: { title: 'An order of 100 items', ...prepared('order', order, orderMisses) },
  failures: { title: 'Three failures', ...invalidCharge },
  union: { title: 'A tagged union, 20 events', ...prepared('union', union, unionMisses) },
  record: { title: 'A record of 20 values', ...prepared('record', record, recordMisses) },
  tree: { title: 'A tree of 40 nodes', ...prepared('tree', tree, treeMisses) },
  product: { title: 'A product with formats', ...prepared('product', product, productMisses) },
  rows: { title: 'Fifty rows, ten failing', ...prepared('rows', rows, rowsMisses), failures: 10 },
  signup: {
    title: 'A signup, cleaned',
    ...prepared('signup', signup, signupMisses),
    style: 'stripped',
    output: cleanSignup,
  },
};

/** They run in this order. `inline` is late because its many schemas would slow what follows it. */
export const workloads = {
  ...mainWorkloads,
  coerced: {
    title: 'From strings, coerced and stripped',
    ...prepared('strings', chargeAsStrings, stringsMisses),
    style: 'coerced',
    output: datedCharge,
  },
  thrown: { title: 'Three failures, thrown', ...invalidCharge, style: 'thrown' },
  inline: { title: 'Rules inline in each call', ...validCharge, style: 'inline' },
  crowded: {
    title: 'A charge after fifty other rule sets',
    ...validCharge,
    style: 'crowded',
    freshProcesses: true,
  },
  unseen: {
    title: 'Rules never seen before',
    ...validCharge,
    style: 'unseen',
    renew: underNewNames,
    freshProcesses: true,
  },
  ...applicationWorkloads,
};
