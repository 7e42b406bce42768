import { schema, strictSchema } from 'paramguard';
import { contact, Plan, required } from './fields';

export const taken = new Set<string>();

const address = strictSchema({ city: 'string', zip: 'string?' });

export const signup = schema({
  ...contact,
  login: { check: (login: string) => !taken.has(login) || 'is taken' },
  plan: { includedIn: Object.values(Plan), default: Plan.Free },
  seats: { type: 'integer', min: 1 },
  start: { type: 'date' },
  address,
});

export const comment = schema({
  text: { ...required('string'), maxWords: 3 },
  replies: { each: { fields: () => comment } },
});

export const tracing = schema({
  at: { transform: () => new Error('traced').stack },
});
