import { schema, validate } from 'paramguard';

const rules = { amount: { required: true, type: 'integer', min: 1 } };
console.log(validate({ amount: 5 }, rules).amount);
console.log(schema(rules).safeValidate({ amount: 0 }).error.message);
