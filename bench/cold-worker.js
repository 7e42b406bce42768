// Prints how many milliseconds it takes to import a library, define fifty schemas and call each once.
import { coldSchemas } from './cold-schemas.js';

const entry = process.argv[2];
const definers = {
  zod(z, fields) {
    const schema = z.object(fields);
    return (input) => schema.safeParse(input).success;
  },
  paramguard({ schema }, fields) {
    const compiled = schema(fields);
    return (input) => compiled.safeValidate(input).ok;
  },
};
const [dialect] = entry.split('/');

const start = performance.now();
const library = await import(entry);
const calls = coldSchemas.map(({ fields }) => {
  const rules = fields.map(({ name, kind, seed }) => [name, kind[dialect](seed, library)]);
  return definers[dialect](library, Object.fromEntries(rules));
});
const verdicts = calls.map((passes, at) => passes(coldSchemas[at].input));
const elapsed = performance.now() - start;

for (const [at, { input, fields }] of coldSchemas.entries()) {
  if (!verdicts[at]) throw new Error(`Wrongly refused ${JSON.stringify(input)}`);
  for (const { name, kind } of fields) {
    const miss = { ...input, [name]: kind.bad };
    if (calls[at](miss)) throw new Error(`Wrongly accepted ${name} in ${JSON.stringify(miss)}`);
  }
}
process.stdout.write(String(elapsed));
