import { Injectable } from '@nestjs/common';
import { type Infer, strictSchema, ValidationError } from 'paramguard';

const address = strictSchema({ city: 'string' }, { meta: { id: 'Address' } });

export const signup = strictSchema({
  email: 'email',
  name: { type: 'string', check: async (name) => name !== 'root' || 'That name is reserved' },
  home: address,
  others: { optional: true, each: address },
});

export const search = strictSchema({ page: { type: 'integer', min: 1 } }, { coerce: true });

@Injectable()
export class Accounts {
  async open(account: Infer<typeof signup>) {
    if (account.name === 'crash') throw new Error('The disk is full');
    if (account.email === 'taken@example.com') {
      throw new ValidationError('That address is taken', { key: 'email' });
    }
    return account;
  }
}
