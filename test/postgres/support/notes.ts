import { beforeAll, beforeEach } from 'vitest';

/** A table of numbers, empty before each test, that shows which writes were kept. */
export function useNotes(observer) {
  beforeAll(() => observer.execute('CREATE TABLE notes (n int UNIQUE DEFERRABLE)'));
  // TRUNCATE also waits for a statement that an earlier test left running.
  beforeEach(() => observer.execute('TRUNCATE notes'));
  return {
    add: (db, n) => db.execute('INSERT INTO notes VALUES ($n)', { n }),
    notes: async (db = observer) =>
      (await db.execute('SELECT n FROM notes ORDER BY n')).map(({ n }) => n),
  };
}
