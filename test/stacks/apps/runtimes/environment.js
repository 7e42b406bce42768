import process from 'node:process';
import { safeValidate, schema, strictSchema, validate, validateAsync } from 'paramguard';

const port = { type: 'integer', coerce: true };
const settings = strictSchema({ PORT: 'integer', HOST: 'string?' }, { coerce: true });
const nested = schema({ env: { fields: { PORT: port } } });
const inProduction = { PORT: port, HOST: { requiredIf: (env) => env.STAGE === 'production' } };

// Often enough for the rules to get generated code, which must give what the first call gave.
const often = (call) => [...new Set(Array.from({ length: 1200 }, () => JSON.stringify(call())))];

console.log(
  JSON.stringify({
    plain: often(() => validate(process.env, { PORT: { required: true } })),
    coerced: often(() => validate(process.env, { PORT: port })),
    strict: often(() => settings.validate(process.env)),
    nested: often(() => nested.validate({ env: process.env })),
    condition: often(() => safeValidate(process.env, inProduction).messages),
    awaited: await validateAsync(process.env, { PORT: { required: true } }),
  }),
);
