import { validate } from 'paramguard';

console.log(validate({ day: '3 March 2026' }, { day: { type: 'plainDate', coerce: true } }).day);
