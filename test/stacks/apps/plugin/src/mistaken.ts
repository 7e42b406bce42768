import { schema } from 'paramguard/lite';

console.log(schema({ n: { requierd: true } }));
