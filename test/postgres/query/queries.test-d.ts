import type { Database } from 'paramguard/postgres';
import { expectTypeOf } from 'vitest';

interface Person {
  id: number;
}
declare const db: Database;
declare const person: Person;

const people = db.select<Person>('id').from('people').where({ id: 1 }).orderBy({ id: 'desc' });
expectTypeOf(people.execute()).toEqualTypeOf<Promise<Person[]>>();
expectTypeOf(people.select('$n AS n', { n: 1 }).first()).toEqualTypeOf<
  Promise<Person | undefined>
>();
expectTypeOf(db.select(people.as('p')).execute()).toEqualTypeOf<
  Promise<Record<string, unknown>[]>
>();
expectTypeOf(db.insertInto('people').values(person).returning<Person>().execute()).toEqualTypeOf<
  Promise<Person[]>
>();
expectTypeOf(db.fetch<Person>('people', [1, 2])).toEqualTypeOf<Promise<Person[]>>();

// @ts-expect-error: not a direction
people.orderBy({ id: 'up' });
// @ts-expect-error: not a clause
people.without('order');
