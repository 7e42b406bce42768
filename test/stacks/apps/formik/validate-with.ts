import { setIn } from 'formik';
import type { Schema } from 'paramguard';

export const validateWith = (rules: Schema) => async (values: unknown) => {
  const { failures } = await rules.safeValidateAsync(values);
  // From the last, so that a field is left with its first failure.
  return failures.reduceRight((errors, { path, reason }) => {
    const name = path.map((step) => `[${JSON.stringify(step)}]`).join('');
    return setIn(errors, name || '$root', reason);
  }, {});
};
