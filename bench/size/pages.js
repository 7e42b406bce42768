// The programs whose bundles are measured. Each sets `globalThis.check(at, input)`, which gives the
// field and the message of each failure under its schema of that index.
import { charge } from '../inputs.js';
import * as ours from '../shapes/paramguard.js';
import * as zod from '../shapes/zod.js';
import { fiftyCases, fiftySources } from './fifty.js';
import { signupCases, signupSources } from './signup.js';

const ofZod = (input) =>
  `schemas[at].safeParse(${input}).error?.issues.map(({ path, message }) => [path[0], message])`;

const LIBRARIES = {
  paramguard: {
    imports: "import { schema } from 'paramguard/lite';",
    failures: () =>
      'schemas[at].safeValidate(input).failures.map(({ path, message }) => [path[0], message])',
  },
  zod: { imports: "import * as z from 'zod';", failures: ofZod },
  'zod/mini': { imports: "import * as z from 'zod/mini';", failures: ofZod },
  valibot: {
    imports: "import * as v from 'valibot';",
    failures: (input) =>
      `v.safeParse(schemas[at], ${input}).issues?.map(({ path, message }) => [path[0].key, message])`,
  },
};

function programsOf(sources, isForm = false) {
  const input = isForm ? 'Object.fromEntries(input)' : 'input';
  const programs = Object.entries(LIBRARIES).map(([name, { imports, failures }]) => [
    name,
    `${imports}\n${sources[name](isForm)}\nglobalThis.check = (at, input) => ${failures(input)} ?? [];`,
  ]);
  return Object.fromEntries(programs);
}

function asForm({ input, ...others }) {
  const form = new FormData();
  for (const [name, value] of Object.entries(input)) {
    if (value !== undefined) form.set(name, value === true ? 'on' : value);
  }
  return { ...others, input: form };
}

/** `options` are those of the plugin. */
export const compiledPages = {
  signup: {
    title: 'A signup form, `forms: false`',
    options: { forms: false },
    programs: programsOf(signupSources),
    cases: signupCases,
  },
  form: {
    title: 'The same, reading `FormData`',
    options: {},
    programs: programsOf(signupSources, true),
    cases: signupCases.map(asForm),
  },
  fifty: {
    title: 'Fifty schemas, `forms: false`',
    options: { forms: false },
    programs: programsOf(fiftySources),
    cases: fiftyCases,
  },
  fiftyForms: {
    title: 'The same, able to read `FormData`',
    options: {},
    programs: programsOf(fiftySources),
    cases: fiftyCases,
  },
};

const callingValidate = (entry) => `import { validate } from '${entry}';
  const rules = (${ours.charge})();
  globalThis.check = (input) => validate(input, rules);`;
const usingSchema = (entry) => `import { schema } from '${entry}';
  globalThis.check = schema((${ours.charge})()).validate;`;

/** Without the plugin. In these, `check(input)` gives the output for a charge. */
export const plainPrograms = {
  zod: `import * as z from 'zod'; globalThis.check = (${zod.charge})().parse;`,
  'lite, validate': callingValidate('paramguard/lite'),
  'lite, schema()': usingSchema('paramguard/lite'),
  'full, validate': callingValidate('paramguard'),
  'full, schema()': usingSchema('paramguard'),
};

export const aCharge = charge(1);
