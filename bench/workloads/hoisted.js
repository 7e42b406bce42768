import { charge } from '../inputs.js';

export default {
  title: 'A valid charge, rules hoisted, no compile step',
  shape: 'charge',
  style: 'hoisted',
  input: charge,
  failures: 0,
};
