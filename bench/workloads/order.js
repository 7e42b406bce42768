import { order } from '../inputs.js';

export default {
  title: 'A valid order of 100 line items',
  shape: 'order',
  style: 'prepared',
  input: order,
  failures: 0,
};
