import { addLocale, addValidator, publish, schema, ValidationError, validate } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import * as lite from 'paramguard/lite';
import de from 'paramguard/locales/de';
import { recordEvents } from 'paramguard/testing';

declare module 'paramguard' {
  interface CustomRules {
    even: boolean;
  }
}

const charge = schema({ amount: { required: true, type: 'integer', min: 1 } });

test('it gives typed output, or throws', () => {
  const amount: number = charge.validate({ amount: 5 }).amount;
  expect(amount).toBe(5);
  expect(() => charge.validate({ amount: 0 })).toThrow(ValidationError);
  // @ts-expect-error: were the types lost to `any`, this would compile
  charge.validate({ amount: 5 }).amount satisfies string;
});

test('the entries share their registries', () => {
  addValidator('even', (value) => Number(value) % 2 === 0, { message: 'Not even' });
  expect(lite.safeValidate({ n: 3 }, { n: { even: true } }).error?.message).toBe('Not even');
  expect(toJsonSchema(charge)).toMatchObject({ required: ['amount'] });

  const recorder = recordEvents();
  publish('paid', { amount: 5 });
  expect(recorder.received('paid')).toBe(true);
});

test('a locale is a default import', () => {
  addLocale(de);
  expect(charge.safeValidate({}, { locale: 'de' }).error?.message).toBe('amount ist erforderlich');
});

test('the date parser and its dependencies load', () => {
  const day = { type: 'plainDate' } as const;
  const options = { coerce: true, now: new Date('2024-01-15T12:00Z') };
  expect(validate({ a: 'March 3, 2024', b: 'in 1 month' }, { a: day, b: day }, options)).toEqual({
    a: '2024-03-03',
    b: '2024-02-15',
  });
});

test("it reads the environment's own forms", () => {
  const form = new FormData();
  form.set('amount', '5');
  expect(charge.validate(form)).toStrictEqual({ amount: 5 });
  expect(charge.validate(new URLSearchParams('amount=6'))).toStrictEqual({ amount: 6 });
});
