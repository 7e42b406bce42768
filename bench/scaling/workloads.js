const rows = (size) => Array.from({ length: size }, (_, id) => ({ id, name: `row ${id}` }));
const row = { id: { required: true, type: 'integer', min: 0 }, name: { type: 'string' } };
const form = (size, nameAt) =>
  new URLSearchParams(Array.from({ length: size }, (_, at) => [nameAt(at), String(at)]));

/** `list` of the data has `size` members, all valid. `call` says how the rules are run. */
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
    data: (size) => ({ list: rows(size).map(({ id }) => id) }),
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
};
