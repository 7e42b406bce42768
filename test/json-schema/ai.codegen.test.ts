import { asSchema } from 'ai';
import { strictSchema } from 'paramguard';
import { expect, test } from 'vitest';
import { compile } from './ajv.js';

test('variants can still be sent once ai has closed every object', async () => {
  const card = strictSchema({ by: { equals: 'card' }, token: 'string' }, { meta: { id: 'Card' } });
  const pay = { variants: { by: 'by', cases: { card, cash: {} } } };
  const named = strictSchema({ $root: pay }, { meta: { id: 'Pay' } });
  const passes = compile(await asSchema(strictSchema({ pay, named })).jsonSchema, 'draft-07');
  expect(passes({ pay: { by: 'card', token: 't' }, named: { by: 'cash' } })).toBe(true);
  expect(passes({ pay: 'card', named: { by: 'cash' } })).toBe(false);
});
