import { chargeWithThreeFailures } from '../inputs.js';

export default {
  title: 'A charge with three failures, messages read',
  shape: 'charge',
  style: 'prepared',
  input: chargeWithThreeFailures,
  failures: 3,
};
