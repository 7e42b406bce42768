// A workload names a `shape` (which data), a `style` (how the library is called), a function that
// makes its `input`s, how many `failures` each has, and the `output`s if they are not the inputs.
// They run in this order. `inline` is late because its many schemas would slow what follows it.
import { charge, chargeAsStrings, chargeWithThreeFailures, datedCharge, order } from './inputs.js';

const validCharge = { shape: 'charge', input: charge, failures: 0 };
const invalidCharge = { shape: 'charge', input: chargeWithThreeFailures, failures: 3 };

export const workloads = {
  charge: { title: 'A valid charge', style: 'prepared', ...validCharge },
  order: {
    title: 'A valid order of 100 items',
    style: 'prepared',
    shape: 'order',
    input: order,
    failures: 0,
  },
  failures: { title: 'Three failures', style: 'prepared', ...invalidCharge },
  hoisted: { title: 'Rules hoisted, no compile step', style: 'hoisted', ...validCharge },
  coerced: {
    title: 'From strings, coerced and stripped',
    style: 'coerced',
    shape: 'strings',
    input: chargeAsStrings,
    output: datedCharge,
    failures: 0,
  },
  thrown: { title: 'Three failures, thrown', style: 'thrown', ...invalidCharge },
  inline: { title: 'Rules inline in each call', style: 'inline', ...validCharge },
  crowded: {
    title: 'Rules hoisted, after fifty other rule sets',
    style: 'crowded',
    ...validCharge,
    freshProcesses: true,
  },
};
