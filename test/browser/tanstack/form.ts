import { FormApi } from '@tanstack/form-core';
import { type Infer, type InferInput, schema } from 'paramguard/lite';

export const order = schema(
  {
    rows: {
      required: true,
      each: {
        fields: {
          item: { required: true, type: 'string', trim: true },
          qty: { required: true, type: 'integer', min: 1 },
        },
      },
    },
    ships: { required: true, type: 'boolean' },
    address: { requiredIf: { ships: true }, type: 'string' },
    artwork: { required: true, type: 'file', maxSize: 2000, mimeType: ['image/*'] },
  },
  { coerce: true, issueText: 'reason' },
);

export const blankRow = { item: '', qty: '' };

const defaultValues: InferInput<typeof order> = {
  rows: [blankRow],
  ships: false,
  address: '',
  artwork: undefined,
};

export const orderForm = (send: (output: Infer<typeof order>) => void) =>
  new FormApi({
    defaultValues,
    validators: { onChange: order },
    canSubmitWhenInvalid: true,
    // TanStack hands over what was typed, and not the schema's output.
    onSubmit: ({ value }) => send(order.validate(value)),
  });
