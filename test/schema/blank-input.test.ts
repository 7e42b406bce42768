import { schema, strictSchema } from 'paramguard';
import { expect, it, vi } from 'vitest';
import { describeBothPaths, summarize } from '../support/paths.js';

const form = (text) => new URLSearchParams(text);
const coerce = { coerce: true };
const city = { city: { required: true, type: 'string' } };
const [text, integer] = ['string', 'integer'].map((type) => ({ type }));

describeBothPaths('blank text as the whole data', ({ failures, output }) => {
  it.each(['', ' ', '\u200b'])('%j skips no rule', (blank) => {
    expect(failures(blank, city, coerce)).toEqual(['city required']);
    expect(output(blank, { page: { ...integer, default: 1 } }, coerce)).toEqual({ page: 1 });
    expect(failures(blank, { $root: integer }, coerce)).toEqual(['$root type']);
    expect(output(blank, { $root: text }, coerce)).toBe(blank);
  });

  it('is still trimmed', () => {
    expect(output('  ', { $root: { ...text, trim: true } }, coerce)).toBe('');
  });

  it('nor does data that a conversion drops', () => {
    expect(failures({}, { ...city, $root: { coerce: () => undefined } })).toEqual([
      'city required',
    ]);
  });

  it('is missing where $root says what that means', () => {
    expect(output('', { $root: { ...integer, default: 5 } }, coerce)).toBe(5);
    expect(output('', { $root: { ...integer, nullable: true } }, coerce)).toBe(null);
    expect(output('', { $root: { ...integer, required: false } }, coerce)).toBe(undefined);
    expect(failures('', { $root: { ...integer, required: true } }, coerce)).toEqual([
      '$root required',
    ]);
  });
});

describeBothPaths('blank text for a nested schema that coerces', ({ failures, output }) => {
  const count = schema({ $root: integer }, coerce);

  it.each([
    ['an object', schema(city, coerce)],
    ['a number', count],
    ['a schema within it', schema({ $root: { with: count } })],
  ])('is missing to the field that holds %s', (_, nested) => {
    const check = vi.fn();
    const data = { a: ' ' };
    expect(failures(data, { a: { required: true, with: nested } })).toEqual(['a required']);
    expect(failures({ a: [''] }, { a: { each: nested } })).toEqual(['a[0] required']);
    expect(output(data, { a: { with: nested, check } })).toEqual({});
    expect(output(data, { a: { with: nested, nullable: true, check } })).toEqual({ a: null });
    expect(check).not.toHaveBeenCalled();
  });

  it('as it is if the schema may go without a value', () => {
    for (const $root of [
      { ...integer, required: false },
      { ...integer, nullable: false },
    ]) {
      const a = { required: true, with: schema({ $root }, coerce) };
      expect(failures({ a: '' }, { a })).toEqual(['a required']);
    }
  });

  it('as it is among alternatives that have no use for it', () => {
    const flag = { type: 'boolean' };
    for (const other of [flag, { with: schema({ $root: flag }, coerce) }]) {
      const anyOf = [count, other];
      expect(output({ a: '' }, { a: { anyOf } })).toEqual({});
      expect(failures({ a: '' }, { a: { anyOf, required: true } })).toEqual(['a required']);
    }
    expect(output({ a: '' }, { a: { anyOf: [count, text] } })).toEqual({ a: '' });
    expect(failures({ a: '' }, { a: { anyOf: [integer, flag] } })).toEqual(['a anyOf']);
  });

  it('unless an alternative can make something of it', () => {
    const list = { type: 'array', coerce: () => [] };
    expect(output({ a: '' }, { a: { anyOf: [list, count] } })).toEqual({ a: [] });
    const flag = { type: 'boolean', catch: false };
    expect(output({ a: '' }, { a: { anyOf: [count, flag] } })).toEqual({ a: false });
    const anyOf = [text, schema({ $root: { each: text } })];
    expect(output({ a: false }, { a: { anyOf } }, coerce)).toEqual({ a: 'false' });
  });

  it('does not repeat a password', () => {
    const password = { with: schema({ $root: text }, coerce) };
    const rules = { password, again: { ...password, sameAs: 'password' } };
    expect(failures({ password: 'secret', again: '' }, rules)).toEqual(['again sameAs']);
    expect(output({ password: '', again: '' }, rules)).toEqual({});
  });

  it('as an unticked group is', () => {
    const a = { required: true, with: schema({ $root: { each: text } }) };
    expect(failures({ a: false }, { a }, coerce)).toEqual(['a required']);
  });

  it('is left to a schema that has a use for it', () => {
    const holding = ($root, options?) => ({
      a: { required: true, with: schema({ $root }, options) },
    });
    expect(output({ a: '' }, holding({ ...integer, default: 5 }, coerce))).toEqual({ a: 5 });
    expect(output({ a: '' }, holding(text))).toEqual({ a: '' });
    expect(output({ a: false }, holding({ type: 'boolean' }, coerce))).toEqual({ a: false });
  });
});

describeBothPaths('a group with every input blank', ({ failures, output }) => {
  const groups = [
    [{ fields: city }, { city: '', zip: undefined }, 'a.city='],
    [{ with: schema(city) }, { city: ' ' }, 'a.city=+'],
    [{ variants: { by: 'kind', cases: { home: city } } }, { kind: '', city: '' }, 'a.kind='],
    [{ anyOf: [{ fields: city }, text] }, { city: '' }, 'a.city='],
    [{ tuple: [integer, integer] }, ['', ''], 'a[0]=&a[1]='],
    [{ values: integer }, { x: '', y: '' }, 'a.x=&a.y='],
    [{ anyOf: [{ fields: city }, { fields: { zip: city.city } }] }, { city: '' }, 'a.city='],
    [
      { fields: { city: { ...city.city, when: { if: () => true, rules: { minLength: 2 } } } } },
      { city: '' },
      'a.city=',
    ],
    [{ values: { fields: city } }, { x: { city: '' } }, 'a.x.city='],
    [{ anyOf: [{ fields: city }, { tuple: [integer] }] }, { city: '' }, 'a.city='],
    [{ with: schema({ $root: { tuple: [integer, integer] } }) }, ['', ''], 'a[0]=&a[1]='],
  ];

  it.each(groups)('is missing or null where it may be: %j', (a, object, sent) => {
    for (const data of [{ a: object }, form(sent)]) {
      expect(output(data, { a }, coerce)).toEqual({});
      const nullable = { a: { ...a, required: true, nullable: true } };
      expect(output(data, nullable, coerce)).toEqual({ a: null });
      expect(failures(data, { a: { ...a, required: true } }, coerce)).not.toEqual([]);
    }
  });

  it('is checked outside a form if it has no input, or if its blanks pass', () => {
    expect(failures({ a: {} }, { a: { fields: city } }, coerce)).toEqual(['a.city required']);
    expect(output({ a: { city: '' } }, { a: { fields: { city: text } } }, coerce)).toEqual({
      a: {},
    });
    expect(output({ a: { city: '' } }, { a: { fields: city } })).toEqual({ a: { city: '' } });
  });

  const note = { fields: { note: { ...text, nullable: true } } };
  const cityWith = (more) => ({ fields: { city: { ...city.city, ...more } } });

  it.each([
    [{ tuple: [0, 9].map((n) => ({ ...integer, default: n })) }, ['', ''], [0, 9]],
    [{ values: { ...integer, default: 0 } }, { x: '' }, { x: 0 }],
    [{ values: note }, { en: { note: '' } }, { en: { note: null } }],
    [{ fields: { b: { ...note, required: true } } }, { b: { note: '' } }, { b: { note: null } }],
    [{ ...cityWith({ default: 'Oslo' }), nullable: true }, { city: '' }, { city: 'Oslo' }],
    [cityWith({ get: () => 'Oslo' }), { city: '' }, { city: 'Oslo' }],
    [
      cityWith({ when: { if: () => true, rules: { allowBlank: true } } }),
      { city: '' },
      { city: '' },
    ],
    [{ values: { ...text, coerce: false } }, { x: '' }, { x: '' }],
    [{ anyOf: [{ each: note }, { fields: { note: city.city } }] }, { note: '' }, [{ note: null }]],
  ])('stays if its members have a use for blanks: %j', (a, sent, kept) => {
    expect(output({ a: sent }, { a }, coerce)).toEqual({ a: kept });
  });

  it('fails if it has another shape than its rules describe', () => {
    const variants = { by: 'kind', cases: { home: city } };
    for (const a of [{ fields: city }, { variants }, { fields: city, nullable: true }]) {
      expect(failures({ a: [''] }, { a }, coerce)).toEqual(['a type']);
    }
    expect(failures({ a: { ctiy: '' } }, { a: { fields: city } }, coerce)).toEqual([
      'a.city required',
    ]);
  });

  it('does not become null because an update clears one of its inputs', () => {
    const a = { nullable: true, fields: { ...city, ...note.fields } };
    for (const data of [{ a: { note: '' } }, form('a.note=')]) {
      expect(failures(data, { a }, coerce)).toEqual(['a.city required']);
    }
    const tagged = { nullable: true, variants: { by: 'kind', cases: { home: note.fields } } };
    expect(failures({ a: { note: '' } }, { a: tagged }, coerce)).toEqual(['a.kind variants']);
  });

  it('is judged at once though recursive alternatives offer many ways', () => {
    const node = { required: true };
    node.anyOf = ['x', 'y'].map((key) => ({ fields: { not: node, [key]: city.city } }));
    let a = { x: '', y: '' };
    for (let depth = 0; depth < 40; depth++) a = { not: a };
    expect(failures({ a }, { a: { ...node, required: false } }, coerce)).toEqual(['a anyOf']);
  });

  it('is looked for without running a getter or going round a cycle', () => {
    const get = vi.fn(() => 'Oslo');
    const a = Object.defineProperty({}, 'city', { get, enumerable: true });
    expect(failures({ a }, { a: { fields: city } }, coerce)).toEqual([]);
    expect(get).toHaveBeenCalledOnce();
    const cyclic = { city: '' };
    cyclic.self = cyclic;
    expect(failures({ a: cyclic }, { a: { fields: city } }, coerce)).toEqual(['a.city required']);
  });
});

it('a blank repetition does not match a password, though both may be blank', () => {
  const password = { ...text, allowBlank: true };
  const change = strictSchema({ password, again: { ...password, sameAs: 'password' } });
  expect(summarize(change.safeValidate(form('password=secret&again=')))).toEqual(['again sameAs']);
  expect(change.validate(form('password=&again='))).toEqual({ password: '', again: '' });
});

describeBothPaths('a blank group in a form', ({ output, failures }) => {
  const weekly = { type: 'boolean', default: false };

  it('stays if it passes and its output holds anything', () => {
    const notify = { fields: { address: text, weekly }, default: { weekly: true } };
    expect(output(form('notify[address]='), { notify })).toEqual({ notify: { weekly: false } });
    expect(output(form(''), { notify })).toEqual({ notify: { weekly: true } });
  });

  const bio = { bio: { ...text, nullable: true } };

  it.each([
    { fields: bio },
    { fields: () => bio },
    { anyOf: [{ fields: bio }] },
    { with: schema({ $root: { fields: bio } }) },
    { variants: { by: 'kind', cases: { a: bio } }, fields: { kind: { default: 'a' } } },
  ])('clears a nullable field: %j', (profile) => {
    expect(output(form('profile[bio]='), { profile }).profile).toMatchObject({ bio: null });
  });

  it('is left out if it would hold only defaults, and a check fails it', () => {
    const check = vi.fn(({ city }) => city !== undefined);
    const country = vi.fn(() => 'NO');
    const a = { fields: { city: text, country: { default: country } }, check };
    expect(output(form('a[city]='), { a })).toEqual({});
    expect([check.mock.calls.length, country.mock.calls.length]).toEqual([1, 1]);
    expect(failures(form('a[city]='), { a: { ...a, required: true } })).toEqual(['a check']);
  });

  it('is judged in time where optional groups nest deeply', () => {
    const level = { note: { ...text, nullable: true }, next: { fields: () => level } };
    const { next } = output(form(`${'next.'.repeat(60)}note=`), level);
    expect(JSON.stringify(next)).toMatch(/{"note":null}}{59}$/);
  });
});

describeBothPaths('blank members', ({ runField, failedRules }) => {
  const rows = { distinct: 'email', coerce: true, each: { fields: { email: text } } };

  it('are missing, and so no duplicates', () => {
    expect(runField([{ email: '' }, { email: '' }], rows).output.x).toEqual([{}, {}]);
    expect(failedRules([{ email: 'a' }, { email: 'a' }], rows)).toEqual(['distinct']);
    expect(failedRules([{ email: '' }, { email: '' }], { ...rows, coerce: false })).toEqual([
      'distinct',
    ]);
  });
});

it('a required field is not left out by an alternative that may be', () => {
  const count = { type: 'integer', coerce: true, optional: true };
  expect(summarize(strictSchema({ a: { anyOf: [count] } }).safeValidate({ a: '' }))).toEqual([
    'a required',
  ]);
  expect(strictSchema({ a: { anyOf: [count, 'string'] } }).validate({ a: '' })).toEqual({ a: '' });
  expect(strictSchema({ a: { anyOf: [count], optional: true } }).validate({ a: '' })).toEqual({});
  const dropping = schema({ $root: { required: false, coerce: () => undefined } });
  expect(summarize(strictSchema({ a: dropping }).safeValidate({ a: 1 }))).toEqual(['a required']);
});

describeBothPaths('a first blank under a condition', ({ failures }) => {
  it('fails where the condition throws a ValidationError', () => {
    const when = { if: () => schema({ plan: { required: true } }).validate({}), rules: {} };
    const rules = { ids: { type: 'array', each: { when } } };
    expect(failures(new URLSearchParams('ids[]='), rules)).toEqual(['ids[0].plan required']);
  });
});
