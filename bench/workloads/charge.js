import { charge } from '../inputs.js';

export default {
  title: 'A valid charge',
  shape: 'charge',
  style: 'prepared',
  input: charge,
  failures: 0,
};
