const ids = (size) => Array.from({ length: size }, (_, id) => id);
const rows = (size) => Array.from({ length: size }, (_, id) => ({ id, name: `row ${id}` }));
const row = { id: { required: true, type: 'integer', min: 0 }, name: { type: 'string' } };
const form = (size, nameAt) =>
  new URLSearchParams(Array.from({ length: size }, (_, at) => [nameAt(at), String(at)]));

const checkedRows = { each: { fields: { ...row, name: { check: (name) => name !== '' } } } };
const codes = (size, prefix) => ids(size).map((id) => `${prefix}${id}`);
const refuse = async () => false;

/**
 * `list` of the data has `size` members, and `call` says how the rules are run. `rules` and `options`
 * may be functions of the size. The data is valid unless `fails` is set. `size` is the larger one.
 */
export const workloads = {
  '`each`, `validate`': {
    call: 'plain',
    rules: { list: { each: { fields: row } } },
    data: (size) => ({ list: rows(size) }),
  },
  '`each`, `schema`': {
    call: 'compiled',
    rules: { list: { each: { fields: row } } },
    data: (size) => ({ list: rows(size) }),
  },
  '`each`, async `check`': {
    call: 'async',
    rules: { list: { each: { check: async ({ id }) => id >= 0 } } },
    data: (size) => ({ list: rows(size) }),
  },
  '`distinct`, numbers': {
    call: 'plain',
    rules: { list: { distinct: true } },
    data: (size) => ({ list: ids(size) }),
  },
  '`distinct`, text': {
    call: 'plain',
    rules: { list: { distinct: true } },
    data: (size) => ({ list: codes(size, 'code ') }),
  },
  '`distinct`, objects': {
    call: 'plain',
    rules: { list: { distinct: true } },
    data: (size) => ({ list: rows(size) }),
  },
  'Form, `list[]`': {
    call: 'plain',
    rules: { list: { each: { type: 'integer' } } },
    data: (size) => form(size, () => 'list[]'),
  },
  'Form, `list[0][id]`': {
    call: 'plain',
    rules: { list: { each: { fields: row } } },
    data: (size) => form(size, (at) => `list[${at}][id]`),
  },
  '`anyOf`, text or rows with a `check`': {
    call: 'plain',
    rules: { list: { anyOf: [{ type: 'string' }, checkedRows] } },
    data: (size) => ({ list: rows(size) }),
  },
  '`anyOf`, a list of text or such rows': {
    call: 'plain',
    rules: { list: { anyOf: [{ each: { type: 'string' } }, checkedRows] } },
    data: (size) => ({ list: rows(size) }),
  },
  '`includedIn`, a tenth as many choices': {
    call: 'plain',
    size: 100_000,
    rules: (size) => ({ list: { each: { includedIn: codes(size / 10, 'code ') } } }),
    data: (size) => ({ list: ids(size).map((id) => `code ${Math.floor(id / 10)}`) }),
  },
  '`notIncludedIn`, the same': {
    call: 'plain',
    size: 100_000,
    rules: (size) => ({ list: { each: { notIncludedIn: codes(size / 10, 'used ') } } }),
    data: (size) => ({ list: codes(size, 'code ') }),
  },
  'Failing async `check`, no `concurrency` limit': {
    call: 'async',
    size: 100_000,
    fails: true,
    rules: { list: { each: { check: refuse } } },
    options: { concurrency: Infinity },
    data: (size) => ({ list: ids(size) }),
  },
  'The same in a record of lists, with `bail`': {
    call: 'async',
    size: 100_000,
    fails: true,
    rules: { list: { values: { each: { check: [refuse, refuse] } } } },
    options: (size) => ({ concurrency: Infinity, bail: true, maxFailures: size / 2 }),
    data: (size) => ({ list: Object.fromEntries(codes(size / 10, 'k').map((k) => [k, ids(10)])) }),
  },
  '`exists`, none found': {
    call: 'async',
    size: 100_000,
    fails: true,
    needsDatabase: true,
    rules: { list: { each: { exists: { table: 'stored' } } } },
    data: (size) => ({ list: ids(size).map((id) => -1 - id) }),
  },
  '`exists`, then an async `check`': {
    call: 'async',
    size: 100_000,
    needsDatabase: true,
    rules: { list: { each: { exists: { table: 'stored' }, check: async () => true } } },
    data: (size) => ({ list: ids(size) }),
  },
  '`unique`, an `except` for each row': {
    call: 'async',
    size: 100_000,
    needsDatabase: true,
    rules: {
      list: {
        each: {
          fields: { name: { unique: { table: 'stored', column: 'name', except: ({ id }) => id } } },
        },
      },
    },
    data: (size) => ({ list: rows(size) }),
  },
};
