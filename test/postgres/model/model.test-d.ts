import { defineRules, validateAsync } from 'paramguard';
import { type Database, Model } from 'paramguard/postgres';
import { expectTypeOf } from 'vitest';

declare const db: Database;

const rules = defineRules({
  amount: { required: true, type: 'integer' },
  code: { required: true, type: 'string', unique: { table: 'gifts', column: 'code' } },
});

class Gift extends Model<typeof rules> {
  static override db = db;
  static override table = 'gifts';
  static override rules = rules;
}

const gift = new Gift({ amount: 1 });
expectTypeOf(gift.attributes.amount).toEqualTypeOf<number>();
expectTypeOf(gift.attributes.id).toEqualTypeOf<unknown>();
expectTypeOf(Gift.find(1)).toEqualTypeOf<Promise<Gift | undefined>>();
Gift.after('update', ({ code }) => expectTypeOf(code).toEqualTypeOf<string>());
gift.on('commit', (action) => expectTypeOf(action).toEqualTypeOf<'create' | 'update' | 'remove'>());
// @ts-expect-error: not an integer
gift.update({ amount: 'many' });

validateAsync({}, { id: { exists: { table: 'gifts' } } }, { deps: { db } });
defineRules({ a: { unique: { table: 'a', column: 'a', except: (data) => data.id } } });
// @ts-expect-error: no column
defineRules({ code: { unique: { table: 'gifts' } } });
// @ts-expect-error: not an object
defineRules({ id: { exists: 'gifts' } });
