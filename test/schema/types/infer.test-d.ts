import { defineRules, type Infer, schema, validate } from 'paramguard';
import * as valibot from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const data: unknown;
declare const flag: boolean;
type Empty = Record<string, never>;

test('each type name gives its type', () => {
  const output = validate(data, {
    string: { required: true, type: 'string' },
    number: { required: true, type: 'number' },
    integer: { required: true, type: 'integer' },
    bigint: { required: true, type: 'bigint' },
    boolean: { required: true, type: 'boolean' },
    date: { required: true, type: 'date' },
    plainDate: { required: true, type: 'plainDate' },
    array: { required: true, type: 'array' },
    object: { required: true, type: 'object' },
    untyped: { required: true },
  });
  expectTypeOf(output).toEqualTypeOf<{
    string: string;
    number: number;
    integer: number;
    bigint: bigint;
    boolean: boolean;
    date: Date;
    plainDate: string;
    array: unknown[];
    object: Record<string, unknown>;
    untyped: unknown;
  }>();
});

test('a field may be missing or null unless its rules say otherwise', () => {
  type T = 't' | 'T';
  type Y = 'y' | 'Y';
  type E = 'e' | 'E';
  const output = validate(data, {
    optional: { type: 'string' },
    notNull: { type: 'string', nullable: false },
    nullable: { type: 'string', required: true, nullable: true },
    present: { type: 'string', presence: true },
    presenceOptional: { type: 'string', presence: 'optional' },
    perhaps: { type: 'string', required: flag },
    conditional: { type: 'string', requiredIf: { country: 'US' } },
    omittable: { type: 'string', required: true, omittable: true },
    absent: { absent: true },
    terms: { accepted: true },
  });
  expectTypeOf(output).toEqualTypeOf<{
    optional?: string | null | undefined;
    notNull?: string | undefined;
    nullable: string | null;
    present: string;
    presenceOptional?: string | null | undefined;
    perhaps?: string | null | undefined;
    conditional?: string | null | undefined;
    omittable?: string | undefined;
    absent?: null | undefined;
    terms:
      | true
      | 1
      | '1'
      | T
      | `${T}${'r' | 'R'}${'u' | 'U'}${E}`
      | Y
      | `${Y}${E}${'s' | 'S'}`
      | `${'o' | 'O'}${'n' | 'N'}`;
  }>();
});

test('a default replaces undefined but not null', () => {
  const output = validate(data, {
    page: { type: 'integer', default: 1 },
    size: { type: 'integer', default: 20, nullable: false },
    at: { type: 'date', required: true, default: () => new Date() },
    unsure: { type: 'string', default: () => (flag ? 'a' : undefined) },
  });
  expectTypeOf(output).toEqualTypeOf<{
    page: number | null;
    size: number;
    at: Date;
    unsure?: string | null | undefined;
  }>();
});

test('rules prove types without `type`, and combine', () => {
  class Money {
    cents = 0;
  }
  const output = validate(data, {
    name: { required: true, notBlank: true },
    token: { required: true, format: /^tok_/ },
    email: { required: true, isEmail: true },
    url: { required: true, isUrl: { protocols: ['ftp'] } },
    ip: { required: true, isIp: 4 },
    id: { required: true, isInteger: true },
    digits: { required: true, isInteger: true, type: 'string' },
    day: { required: true, canBeDate: true },
    list: { required: true, isArray: true },
    hash: { required: true, isHash: true },
    currency: { required: true, type: 'string', includedIn: ['usd', 'eur'] },
    size: { required: true, includedIn: new Set([1, 2] as const) },
    word: { required: true, includedIn: new Set(['a', 'b']) },
    version: { required: true, equals: 2 },
    money: { required: true, isA: Money },
    either: { required: true, isA: [String, Number, Boolean, BigInt, Date] },
    map: { required: true, isA: Map },
    members: { required: true, isA: Array },
    instance: { required: true, isA: Object },
  });
  expectTypeOf(output).toEqualTypeOf<{
    name: string;
    token: string;
    email: string;
    url: string;
    ip: string;
    id: number | string;
    digits: string;
    day: Date | string;
    list: unknown[];
    hash: Record<string, unknown>;
    currency: 'usd' | 'eur';
    size: 1 | 2;
    word: string;
    version: 2;
    money: Money;
    either: string | number | boolean | bigint | Date;
    map: Map<unknown, unknown>;
    members: unknown[];
    instance: object;
  }>();
});

test('a rule that is off, or might be, proves nothing', () => {
  const output = validate(data, {
    off: { required: true, isEmail: false },
    perhaps: { required: true, notBlank: flag },
    pattern: { required: true, format: flag ? /a/ : undefined },
    list: { required: true, includedIn: flag ? ['a'] : undefined },
    nested: { required: true, fields: flag ? { a: { required: true } } : undefined },
    members: { required: true, each: flag ? { type: 'string' } : undefined },
  });
  expectTypeOf(output).toEqualTypeOf<Record<keyof typeof output, unknown>>();
});

test('nested rules', () => {
  const output = validate(data, {
    donor: { required: true, type: 'object', fields: { name: { required: true, notBlank: true } } },
    tags: { required: true, type: 'array', each: { type: 'string' } },
    holes: { required: true, each: { type: 'string', nullable: true } },
    gaps: { required: true, each: { type: 'string', required: false } },
    point: { required: true, tuple: [{ type: 'number' }, { type: 'string' }] },
    scores: { required: true, keys: { format: /^\w+$/ }, values: { type: 'integer' } },
    items: { required: true, arrayOfHashes: { qty: { required: true, type: 'integer' } } },
    id: { required: true, anyOf: [{ type: 'integer' }, { isUuid: true }] },
  });
  expectTypeOf(output).toEqualTypeOf<{
    donor: { name: string };
    tags: string[];
    holes: (string | null)[];
    gaps: (string | null | undefined)[];
    point: [number, string];
    scores: Record<string, number>;
    items: { qty: number }[];
    id: number | string;
  }>();
});

test('variants are a discriminated union', () => {
  const { payment } = validate(data, {
    payment: {
      required: true,
      fields: { amount: { required: true, type: 'integer' } },
      variants: {
        by: 'kind',
        cases: {
          card: { token: { required: true, type: 'string' } },
          bank: schema({ iban: { required: true, type: 'string' } }),
          cash: {},
        },
      },
    },
  });
  expectTypeOf(payment).toEqualTypeOf<
    | { kind: 'card'; token: string; amount: number }
    | { kind: 'bank'; iban: string; amount: number }
    | { kind: 'cash'; amount: number }
  >();
});

test('recursive rules and schemas need no annotation', () => {
  const rules = defineRules({
    name: { required: true, type: 'string' },
    children: { required: true, each: { fields: () => rules } },
  });
  const tree = validate(data, rules);
  expectTypeOf(tree.children[0]!.children[0]!.name).toEqualTypeOf<string>();

  const list = schema({ value: { required: true, type: 'number' }, next: { fields: () => list } });
  expectTypeOf(list.validate(data).next?.next?.value).toEqualTypeOf<number | undefined>();
});

test('with and transform replace the type', () => {
  const output = validate(data, {
    zod: { required: true, type: 'string', with: z.string().transform((text) => text.length) },
    valibot: { required: true, with: valibot.object({ a: valibot.boolean() }) },
    ours: { required: true, with: schema({ a: { required: true, type: 'date' } }) },
    length: { type: 'string', transform: (text) => text.length },
    choice: {
      required: true,
      type: 'string',
      anyOf: [{ isInteger: true, transform: (text) => Number(text) }, { equals: 'all' }],
    },
    layered: { required: true, type: 'string', contexts: { admin: { transform: () => 1 } } },
    plainLayer: { required: true, type: 'string', contexts: { admin: { minLength: 1 } } },
    computed: { required: true, type: 'string', get: (parent) => parent.other },
  });
  expectTypeOf(output).toEqualTypeOf<{
    zod: number;
    valibot: { a: boolean };
    ours: { a: Date };
    length?: number | null | undefined;
    choice: number | 'all';
    layered: unknown;
    plainLayer: string;
    computed: string;
  }>();
});

test('allowBlank adds the blank values that get through', () => {
  const output = validate(data, {
    count: { required: true, type: 'integer', allowBlank: true },
    tags: { required: true, each: { type: 'integer' }, allowBlank: true },
    untyped: { required: true, isEmail: true, allowBlank: true },
    donor: { required: true, fields: { a: { required: true } }, allowBlank: true },
    size: { required: true, type: 'array', allowBlank: true, transform: (list) => list.length },
  });
  expectTypeOf(output.count).toEqualTypeOf<number | string>();
  expectTypeOf(output.tags).toEqualTypeOf<number[] | string>();
  expectTypeOf(output.untyped).toEqualTypeOf<string | [] | Empty>();
  expectTypeOf(output.donor).toEqualTypeOf<{ a: unknown } | string | Empty>();
  expectTypeOf(output.size).toEqualTypeOf<number | string | []>();
});

test('when and contexts add the values that they may let through', () => {
  const draft = { draft: true };
  const count = { required: true, type: 'integer' } as const;
  const output = validate(data, {
    blank: { ...count, when: { if: draft, rules: { allowBlank: true } } },
    cleared: { ...count, when: [{ if: draft, rules: { min: 1 }, otherwise: { nullable: true } }] },
    skipped: { ...count, contexts: { admin: { min: 1 }, draft: { omittable: true } } },
    child: {
      required: true,
      fields: { count },
      contexts: { draft: { fields: { count: { nullable: true } } } },
    },
    list: { required: true, each: { type: 'integer', contexts: { draft: { required: false } } } },
    stricter: { ...count, when: { if: { nullable: true }, rules: { nullable: false, min: 1 } } },
  });
  expectTypeOf(output).toEqualTypeOf<{
    blank: number | string;
    cleared: number | null;
    skipped?: number | undefined;
    child: unknown;
    list: (number | null | undefined)[];
    stricter: number;
  }>();
});

test('a list in when or contexts is not taken for the key `with`', () => {
  const count = { required: true, type: 'integer' } as const;
  const output = validate(data, {
    a: { ...count, when: [{ if: { plan: 'team' }, rules: { min: 2 } }] },
    b: { ...count, when: { if: { plan: ['solo', 'team'] }, rules: { min: 2 } } },
    c: { ...count, contexts: { admin: { includedIn: [1, 2] } } },
  });
  expectTypeOf(output).toEqualTypeOf<{ a: number; b: number; c: number }>();
});

test('$root describes the data as a whole', () => {
  const ids = validate(data, { $root: { each: { type: 'integer' } } });
  expectTypeOf(ids).toEqualTypeOf<number[]>();

  const rows = validate(data, { $root: { arrayOfHashes: { a: { required: true, isUrl: true } } } });
  expectTypeOf(rows).toEqualTypeOf<{ a: string }[]>();

  const both = validate(data, { root: { required: true, type: 'date' }, $root: { minLength: 1 } });
  expectTypeOf(both).toEqualTypeOf<{ root: Date }>();
});

test('rules in a plain const compile, with wider types', () => {
  const rules = {
    amount: { required: true, type: 'integer', inRange: [1, 5], presence: 'optional' },
    currency: { includedIn: ['usd', 'eur'], lengthRange: [3, 3], isIp: 4 },
    donor: { unknown: 'strip', fields: { name: { type: 'string', format: /a/ } } },
    pair: {
      tuple: [{ type: 'string' }, { isEmail: true }],
      anyOf: [{ type: 'array' }, { min: 1 }],
    },
    kind: { variants: { by: 'kind', cases: { a: { b: { type: 'string' } } } } },
    state: { when: [{ if: { a: 1 }, rules: { type: 'string' } }] },
  };
  const output = validate(data, rules);
  expectTypeOf(output.amount).toEqualTypeOf<unknown>();
  expectTypeOf(output.currency).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(output.donor?.name).toEqualTypeOf<string | null | undefined>();
});

test('defineRules and `as const` keep rules exact, also when spread', () => {
  const base = defineRules({ id: { required: true, type: 'integer' } });
  const text = { required: true, type: 'string' } as const;
  expectTypeOf<Infer<typeof base>>().toEqualTypeOf<{ id: number }>();

  const output = validate(data, { ...base, name: { ...text, transform: (name) => name.length } });
  expectTypeOf(output).toEqualTypeOf<{ id: number; name: number }>();
});

test('fields may have the names of rules and of schema members', () => {
  const output = validate(data, {
    rules: { required: true, type: 'string' },
    type: { required: true, type: 'string' },
    length: { required: true, type: 'integer' },
    constructor: { required: true, type: 'string' },
  });
  expectTypeOf(output.rules).toEqualTypeOf<string>();
  expectTypeOf(output.type).toEqualTypeOf<string>();
  expectTypeOf(output.length).toEqualTypeOf<number>();
  expectTypeOf(output.constructor).toEqualTypeOf<string>();
});

test('rules of unknown content claim nothing', () => {
  const stored = validate(data, JSON.parse('{}'));
  expectTypeOf(stored).not.toBeAny();
  expectTypeOf<{ a: symbol }>().toExtend<typeof stored>();
});
