import { strictSchema } from 'paramguard';

export const profile = strictSchema({
  born: 'date',
  photo: { type: 'file', maxSize: 500_000 },
  letter: 'file?',
});
