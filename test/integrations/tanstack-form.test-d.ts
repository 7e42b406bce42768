import { FieldApi, FormApi } from '@tanstack/form-core';
import { type InferInput, schema, strictSchema } from 'paramguard';
import { expectTypeOf, test } from 'vitest';

const order = schema({
  email: { required: true, isEmail: true },
  gift: { type: 'boolean' },
  note: { type: 'string', requiredIf: { gift: true } },
  photo: { type: 'file', maxSize: 1e6 },
  rows: { required: true, arrayOfHashes: { qty: { required: true, type: 'integer' } } },
});
const coerced = schema(order, { coerce: true, issueText: 'reason' });
const defaultValues = { email: '', gift: false, note: '', rows: [{ qty: '' }] };

test("a coerced schema validates a form, whose values keep the form's own types", () => {
  const form = new FormApi({
    defaultValues,
    validators: { onChange: coerced, onSubmitAsync: coerced.omit('photo').check(() => true) },
    onSubmit: ({ value }) =>
      expectTypeOf(coerced.validate(value).rows[0]?.qty).toExtend<number | undefined>(),
  });
  expectTypeOf(form.getFieldValue('rows[0].qty')).toEqualTypeOf<string>();
  expectTypeOf(form.state.errorMap.onChange?.email?.[0]?.message).toEqualTypeOf<
    string | undefined
  >();
  form.parseValuesWithSchema(coerced);
});

test('so does a coerced strict schema', () => {
  const strict = strictSchema({ rows: { each: { fields: { qty: 'integer' } } } }, { coerce: true });
  new FormApi({ defaultValues, validators: { onChange: strict } });
});

test('a coerced schema validates one field', () => {
  const form = new FormApi({ defaultValues });
  const qty = schema({ $root: { type: 'integer', min: 1 } }, { coerce: true });
  new FieldApi({ form, name: 'rows[0].qty', validators: { onBlur: qty } });
});

test('without option coerce, the values must be of the input type', () => {
  // @ts-expect-error qty is a number
  new FormApi({ defaultValues, validators: { onChange: order } });
  const mixed = order.extend({ age: { type: 'integer', coerce: true } });
  const typed: InferInput<typeof mixed> = { email: '', age: '', rows: [{ qty: 1 }] };
  new FormApi({ defaultValues: typed, validators: { onChange: mixed } });
});
