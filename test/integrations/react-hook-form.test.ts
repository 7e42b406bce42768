import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { schema } from 'paramguard';
import { createFormControl } from 'react-hook-form';
import { expect, test } from 'vitest';
import {
  badOrder,
  goodOrder,
  order,
  orderIssues,
  orderOutput,
  search,
  signupSchema,
} from './schemas.js';

/** Submits through the form control that `useForm` wraps, which needs no DOM. */
async function submit(rules, defaultValues) {
  const form = createFormControl({ resolver: standardSchemaResolver(rules), defaultValues });
  const outcome = {};
  await form.handleSubmit(
    (values) => Object.assign(outcome, { values }),
    (errors) => Object.assign(outcome, { errors }),
  )();
  return outcome;
}

test('the submit handler gets the output', async () => {
  expect(await submit(order, goodOrder)).toEqual({ values: orderOutput });
  expect(await submit(search, { page: '2' })).toEqual({ values: { page: 2 } });
});

test('each message lands on its field', async () => {
  const { values, errors } = await submit(order, badOrder);
  expect(values).toBeUndefined();
  expect(errors.email.message).toBe(orderIssues[0].message);
  expect(errors.items[0]).toBeUndefined();
  expect(errors.items[1].qty.message).toBe(orderIssues[1].message);
});

test('under coercion an empty input is missing', async () => {
  const { errors } = await submit(search, { page: '' });
  expect(errors.page.message).toBe('page is required');
});

test('a failure of the whole form stops the submission', async () => {
  const closed = schema({ name: {}, $root: { check: () => 'Sign-up is closed' } });
  const { values, errors } = await submit(closed, { name: 'bo' });
  expect(values).toBeUndefined();
  expect(errors.root.message).toBe('Sign-up is closed');
});

test('an async rule is awaited, and runs once', async () => {
  const { signup, asked } = signupSchema();
  expect(await submit(signup, { name: 'bo' })).toEqual({ values: { name: 'bo' } });
  expect((await submit(signup, { name: 'ada' })).errors.name.message).toBe('That name is taken');
  expect(asked).toEqual(['bo', 'ada']);
});
