import { Ajv2020 } from 'ajv/dist/2020.js';
import { safeValidate } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { expect, it } from 'vitest';

const values = [
  '',
  ' ',
  '\u200b',
  ' \u2060 ',
  '\u200ba',
  'YES',
  ' y ',
  'ye',
  'T',
  1,
  true,
  [],
  [1],
  ...['09:30', ' 09:30:15.5 ', '9:30', '24:00'],
  ...['a.b@c.org', ' a.b@c.org ', '.a@c.org', ' .a@c.org', 'a.@c.org', 'a..b@c.org'],
];

it.each([
  { presence: true },
  { notBlank: true },
  { accepted: true },
  { type: 'plainTime' },
  { isEmail: { strictDots: true } },
  { type: 'string', minLength: 5, allowBlank: true },
  { type: 'string', maxLength: 0 },
  { maxLength: Infinity },
  { lengthRange: [1, Infinity] },
])('the export of %o is exact, with and without trim', (field) => {
  for (const trim of [false, true]) {
    const rules = { x: { ...field, trim } };
    const passes = new Ajv2020({ strict: false }).compile(toJsonSchema(rules));
    expect(values.filter((x) => passes({ x }))).toEqual(
      values.filter((x) => safeValidate({ x }, rules).ok),
    );
  }
});
