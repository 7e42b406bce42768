import { ErrorMessage, Field, FieldArray, Form, Formik, getIn } from 'formik';
import { strictSchema } from 'paramguard';
import { validateWith } from './validate-with';

const order = strictSchema(
  {
    user: { type: 'string', check: async (name) => name !== 'ada' || 'That name is taken' },
    code: { optional: true, type: 'string', minLength: 4, format: /^\d+$/ },
    age: { optional: true, type: 'integer', messages: { type: 'Give whole years' } },
    address: { fields: { city: 'string' } },
    billing: { optional: true, fields: { city: 'string' } },
    rows: { minLength: 1, each: { fields: { qty: { type: 'integer', min: 1 } } } },
    seats: { values: 'integer' },
  },
  { coerce: true },
).check(({ user }) => user !== 'late' || 'Orders are closed');

const initialValues = {
  user: '',
  code: '',
  age: '',
  address: { city: '' },
  billing: { city: '' },
  rows: [{ qty: '1' }, { qty: '' }],
  seats: { 'example.com': '1' },
};

const NAMES = ['user', 'code', 'age', 'address.city', 'billing.city', "seats['example.com']"];

const Input = ({ name }: { name: string }) => (
  <>
    <Field name={name} aria-label={name} />
    <ErrorMessage name={name}>{(text) => <p>{`${name}: ${text}`}</p>}</ErrorMessage>
  </>
);

export const OrderForm = ({ save }: { save: (data: unknown) => void }) => (
  <Formik
    initialValues={initialValues}
    validate={validateWith(order)}
    onSubmit={async (values) => save(await order.validateAsync(values))}
  >
    {({ values, errors, submitCount, isSubmitting }) => (
      <Form data-settled={isSubmitting ? undefined : submitCount}>
        {NAMES.map((name) => (
          <Input key={name} name={name} />
        ))}
        <FieldArray name="rows">
          {({ pop }) => (
            <button type="button" onClick={pop}>
              Remove
            </button>
          )}
        </FieldArray>
        {values.rows
          .map((_, at) => `rows.${at}.qty`)
          .map((name) => (
            <Input key={name} name={name} />
          ))}
        {typeof errors.rows === 'string' && <p>rows: {errors.rows}</p>}
        {getIn(errors, '$root') && <p>form: {getIn(errors, '$root')}</p>}
        <button type="submit">Order</button>
      </Form>
    )}
  </Formik>
);
