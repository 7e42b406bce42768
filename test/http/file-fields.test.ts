import { expect, test } from 'vitest';
import { ANY_NAME, fileFieldsOf } from '../../src/http/file-fields.js';
import { createValidator, schema } from '../../src/index.js';
import { sourceOf } from '../../src/schema/source.js';

const file = { type: 'file', maxSize: 10 };
const tree = { leaf: file, next: { fields: () => tree } };

test.each([
  ['under a condition in code', { a: { when: { if: () => true, rules: file } } }, ['a']],
  ['whatever meta says', { a: { ...file, meta: { format: 'byte' } } }, ['a']],
  ['not by meta alone', { a: { type: 'string', meta: { format: 'binary' } } }, []],
  ['for a getter', { a: { ...file, get: (body) => body.b } }, [ANY_NAME]],
  ['in a record', { $root: { values: file } }, [ANY_NAME]],
  [
    'in a case',
    { $root: { variants: { by: 'kind', cases: { one: { a: { each: file } } } } } },
    ['a'],
  ],
  ['in recursive rules', tree, ['leaf', 'next']],
])('file fields are found %s', (_, rules, names) => {
  expect([...fileFieldsOf(sourceOf(schema(rules)))]).toEqual(names);
});

test("a program's own maxSize asks for no file", () => {
  const own = createValidator();
  own.addValidator('maxSize', () => true);
  const rules = { a: { maxSize: 10 } };
  expect([...fileFieldsOf(sourceOf(own.schema(rules)))]).toEqual([]);
  expect([...fileFieldsOf(sourceOf(schema(rules)))]).toEqual(['a']);
});
