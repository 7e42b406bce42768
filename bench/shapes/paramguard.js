export const charge = () => ({
  amount: { required: true, type: 'integer', min: 1, max: 1_000_000 },
  token: { required: true, type: 'string', format: /^tok_[a-z0-9]+$/ },
  currency: { required: true, includedIn: ['usd', 'eur', 'gbp'] },
  note: { type: 'string', maxLength: 200 },
  recurring: { required: true, type: 'boolean' },
  donor: {
    required: true,
    fields: {
      id: { required: true, type: 'integer', min: 1 },
      name: { required: true, type: 'string' },
    },
  },
});

export const order = () => ({
  id: { required: true, type: 'integer', min: 1 },
  items: {
    required: true,
    each: {
      fields: {
        sku: { required: true, type: 'string' },
        quantity: { required: true, type: 'integer', min: 1 },
        price: { required: true, type: 'number', min: 0 },
      },
    },
  },
});

export const strings = () => ({ ...charge(), paidAt: { required: true, type: 'date' } });
