import { REQUEST_PARTS } from '../request-error.js';

const text = (description: string) => ({ type: 'string', description });

/** The schema of a `Problem`, in keywords that OpenAPI 3.0 and 3.1 share. */
export const PROBLEM_SCHEMA = {
  type: 'object',
  description: 'Why a request was refused (RFC 9457).',
  required: ['type', 'title', 'status', 'detail', 'errors'],
  properties: {
    type: { type: 'string', default: 'about:blank' },
    title: text('The name of the status.'),
    status: { type: 'integer', minimum: 400, maximum: 499 },
    detail: text('One line for each failure.'),
    errors: {
      type: 'array',
      items: {
        type: 'object',
        required: ['key', 'pointer', 'rule', 'message'],
        properties: {
          in: { ...text('The part of the request.'), enum: [...REQUEST_PARTS] },
          key: text('The field, such as items[2].qty.'),
          pointer: text('The field as a JSON Pointer, such as #/items/2/qty.'),
          rule: text('The name of the rule that failed.'),
          message: text('The whole sentence.'),
        },
      },
    },
    truncated: { type: 'boolean', description: 'Present if there are more failures than listed.' },
  },
};
