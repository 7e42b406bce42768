import { addValidator, defineEvent, schema, setMessage, validators } from 'paramguard';

addValidator('dollars', (value) => validators.format(value, /^\$\d+\.\d\d$/));
setMessage('dollars', ({ key }) => `${key} must be in dollars, such as $25.00`);

// Rules are plain data: pass them to `validate` as they are, or spread them into other rules.
export const paymentRules = {
  amount: { required: true, dollars: true },
  token: { required: true, type: 'string', format: /^tok_\w+$/, sensitive: true },
};

function addsUpToAll(designations) {
  const total = designations.reduce((sum, { percent }) => sum + percent, 0);
  return total === 100 || `designations must add up to 100%, not ${total}%`;
}

// `schema` checks the rules once and compiles them, for code that runs on every request.
export const donation = schema(
  {
    nonprofitId: { required: true, type: 'integer', min: 1 },
    ...paymentRules,
    interval: { includedIn: ['once', 'monthly', 'yearly'], default: 'once' },
    donor: {
      required: true,
      fields: {
        email: { required: true, type: 'string', trim: true, isEmail: true },
        anonymous: { type: 'boolean', default: false },
      },
    },
    designations: {
      each: {
        fields: {
          fund: { required: true, type: 'string' },
          percent: { required: true, type: 'integer', inRange: [1, 100] },
        },
      },
      check: addsUpToAll,
    },
  },
  { name: 'donation', unknown: 'strip' },
);

export const donationAccepted = defineEvent('donation.accepted', {
  nonprofitId: { required: true, type: 'integer' },
  amount: { required: true, dollars: true },
});
