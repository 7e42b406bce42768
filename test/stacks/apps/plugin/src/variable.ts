import { schema } from 'paramguard/lite';

let least = 1;
least += 1;
console.log(schema({ n: { min: least } }).is({ n: 1 }));
