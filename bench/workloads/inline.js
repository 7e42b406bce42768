import { charge } from '../inputs.js';

export default {
  title: 'A valid charge, rules written inline in each call',
  shape: 'charge',
  style: 'inline',
  input: charge,
  failures: 0,
};
