import { ErrorMessage, Field, Form, Formik } from 'formik';
import { type Infer, strictSchema } from 'paramguard';
import { validateWith } from './validate-with';

const gift = strictSchema({ amount: { type: 'integer', min: 1 } }, { coerce: true });

export const GiftForm = ({ save }: { save: (data: Infer<typeof gift>) => void }) => (
  <Formik
    initialValues={{ amount: '' }}
    validate={validateWith(gift)}
    onSubmit={async (values) => save(await gift.validateAsync(values))}
  >
    <Form>
      <Field name="amount" />
      <ErrorMessage name="amount" component="p" />
      <button type="submit">Give</button>
    </Form>
  </Formik>
);
