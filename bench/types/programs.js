import { checkedField, fieldsOf } from './fields.js';

const ours = (name) => ({
  head: `import { type Infer, ${name} } from 'paramguard';`,
  declare: name,
  infer: 'Infer',
  call: (schema) => `${schema}.validate(data)`,
});

export const libraries = {
  zod: {
    head: `import { z } from 'zod';`,
    declare: 'z.object',
    infer: 'z.infer',
    call: (schema) => `${schema}.parse(data)`,
  },
  valibot: {
    head: `import * as v from 'valibot';`,
    declare: 'v.object',
    infer: 'v.InferOutput',
    call: (schema) => `v.parse(${schema}, data)`,
  },
  schema: ours('schema'),
  strictSchema: ours('strictSchema'),
};

// Every field is read into a declared type, so that no library gains by leaving one unresolved.
const READ = `[string, string, string, string, string | undefined, number, number | null, number,
  boolean, Date, string, string | undefined, string[], { city: string }, string]`;

/** A module that declares `count` schemas, and infers, calls and reads each. */
export function program(library, count, hasChecks) {
  const { head, declare, infer, call } = libraries[library];
  const schemas = Array.from({ length: count }, (_, n) => {
    const fields = Object.entries({ ...fieldsOf(n), ...(hasChecks && { code: checkedField(n) }) });
    return `
export const schema${n} = ${declare}({
${fields.map(([name, words]) => `  ${name}${n}: ${words[library]},`).join('\n')}
});
export type Output${n} = ${infer}<typeof schema${n}>;
const output${n}: Output${n} = ${call(`schema${n}`)};
export const read${n}: Read = [${fields.map(([name]) => `output${n}.${name}${n}`).join(', ')}];`;
  });
  return [head, 'declare const data: unknown;', `type Read = ${READ};`, ...schemas].join('\n');
}
