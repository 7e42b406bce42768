import { chargeWithThreeFailures } from '../inputs.js';

export default {
  title: 'A charge with three failures, thrown and caught, messages read',
  shape: 'charge',
  style: 'thrown',
  input: chargeWithThreeFailures,
  failures: 3,
};
