import { inspect } from 'node:util';
import { RuleError, schema, ValidationError } from 'paramguard';
import { addDatabaseRules, Model } from 'paramguard/postgres';
import { beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { useDatabase } from '../support/database.js';

const { db } = useDatabase();

beforeAll(async () => {
  await db.execute(`
    CREATE TABLE notes (text text);
    CREATE UNIQUE INDEX ON notes (text);
    CREATE TABLE gifts (id bigserial PRIMARY KEY, amount int, note text, code text, big bigint,
      price numeric(30, 2), day date, at timestamptz, meta jsonb, admin boolean DEFAULT false);
    CREATE TABLE users (id serial PRIMARY KEY, org int, email text, slug text, nick text,
      seat int, deleted boolean DEFAULT false, UNIQUE (org, slug),
      UNIQUE (seat) DEFERRABLE INITIALLY DEFERRED);
    CREATE UNIQUE INDEX "odd (name)" ON users (lower(email));
    CREATE UNIQUE INDEX ON users (nick) INCLUDE (org) WHERE NOT deleted`);
  return addDatabaseRules(db);
});
beforeEach(async () => {
  await db.execute('TRUNCATE notes, gifts, users RESTART IDENTITY');
});

const modelOf = (table, rules) =>
  class extends Model {
    static db = db;
    static table = table;
    static rules = rules;
  };
const amount = { required: true, type: 'integer', min: 1 };
const code = { type: 'string', maxLength: 3, transform: (text) => `<${text}>` };
const giftModel = (more = {}) => modelOf('gifts', { amount, note: {}, code, ...more });
const column = async (name, table = 'gifts') =>
  (await db.execute(`SELECT ${name} AS value FROM ${table} ORDER BY 1`)).map(({ value }) => value);
const saved = async (Class, attributes) => {
  const record = new Class(attributes);
  await record.save();
  return record;
};
const rolledBack = (work) =>
  expect(
    db.transaction(async () => {
      await work();
      throw new Error('undo');
    }),
  ).rejects.toThrow('undo');

function listen(source) {
  const heard = [];
  for (const phase of ['before', 'on', 'after']) {
    source[phase]('*', (data, { type }) => {
      if (type !== 'commit') heard.push(`${phase} ${type}`);
      else if (phase === 'on') heard.push(`commit ${data}`);
    });
  }
  return heard;
}

describe('writing', () => {
  it('creates, finds, updates and removes', async () => {
    const Gift = giftModel();
    const gift = await saved(Gift, { amount: 500 });
    expect(await gift.update({ amount: 600 })).toBe(true);
    const found = await Gift.find(gift.attributes.id);
    expect(found).toBeInstanceOf(Gift);
    expect(found.attributes).toMatchObject({ amount: 600, admin: false });
    expect([await gift.remove(), await gift.remove(), gift.isStored]).toEqual([true, false, false]);
    expect(await column('amount')).toEqual([]);
    await expect(gift.save()).rejects.toThrow('has been removed');
    await expect(found.update({ amount: 1 })).rejects.toThrow('has no row');
    expect(await found.remove()).toBe(false);
  });

  it('writes only the fields that the rules name', async () => {
    const other = await saved(giftModel(), { amount: 1 });
    const gift = await saved(giftModel(), { amount: 2, admin: true, id: 77, nonsense: 1 });
    await gift.update({ amount: 3, admin: true, id: other.attributes.id });
    expect(await column("concat_ws(' ', id, amount, admin)")).toEqual(['1 1 f', '2 3 f']);
    expect((await saved(modelOf('gifts', {}), { admin: true })).attributes.admin).toBe(false);
  });

  it('writes only what changed, and transforms a value once', async () => {
    const Gift = giftModel();
    const gift = await saved(Gift, { amount: 1, code: 'abc' });
    await (await Gift.find(1)).update({ note: 'theirs' });
    await gift.update({ ...gift.attributes, amount: 2 });
    await gift.save();
    expect(await column("concat_ws(' ', amount, code, note)")).toEqual(['2 <abc> theirs']);
    await gift.update({ code: 'x', note: null, amount: undefined });
    expect(await column("concat_ws(' ', amount, code, note)")).toEqual(['2 <x>']);
  });

  it('reads columns as the types of their rules, and updates a loaded row', async () => {
    const Gift = giftModel({
      big: { type: 'bigint' },
      price: { type: 'number' },
      day: { type: 'plainDate' },
      at: { type: 'date' },
      meta: { type: 'array' },
    });
    const given = { big: 2n ** 60n, price: 12.5, day: '2026-05-27', at: new Date(5), meta: [1] };
    await saved(Gift, { amount: 1, ...given });
    const gift = await Gift.find('1');
    expect(gift.attributes).toMatchObject(given);
    gift.attributes.meta.push(2);
    await gift.update({ amount: 2 });
    expect((await Gift.find(1)).attributes).toMatchObject({ ...given, amount: 2, meta: [1, 2] });

    await db.execute('UPDATE gifts SET price = 12345678901234567890.12');
    const exact = await Gift.find(1);
    await exact.update({ amount: 3 });
    expect(exact.attributes.price).toBe('12345678901234567890.12');
  });

  it('checks again the rules that look at a changed field', async () => {
    const Gift = giftModel({
      note: { requiredIf: { amount: 9 }, nullable: false },
      big: { type: 'integer', when: { if: { amount: 8 }, rules: { max: 1 } } },
    });
    const gift = await saved(Gift, { amount: 1, big: 5 });
    await expect(gift.update({ amount: 9 })).rejects.toThrow('note is required');
    await expect(gift.update({ amount: 8 })).rejects.toThrow('big must be at most 1');
    expect(await gift.update({ amount: 7 })).toBe(true);
  });

  it('takes a schema with its options, and the options of a call', async () => {
    const note = { type: 'string', contexts: { strict: { required: true } } };
    const Gift = modelOf('gifts', schema({ amount, note }, { coerce: true, unknown: 'reject' }));
    const gift = await saved(Gift, { amount: '5', note: 'a' });
    await gift.update({ amount: '6', note: '' });
    expect(gift.attributes).toMatchObject({ amount: 6, note: null });
    await expect(gift.save({ context: 'strict' })).rejects.toThrow('note is required');
    await expect(gift.update({ other: 1 })).rejects.toThrow('other is not allowed');
  });

  it('follows `get` only when its source changes', async () => {
    const Gift = giftModel({ note: { get: (data) => data.form.text } });
    const gift = await saved(Gift, { amount: 1, form: { text: 'a' } });
    await gift.update({ amount: 2 });
    expect(await column('note')).toEqual(['a']);
    await gift.update({ form: { text: 'b' } });
    expect(await column('note')).toEqual(['b']);
  });

  it('finds nothing for a missing or malformed id, and spoils no transaction', async () => {
    const Gift = giftModel();
    await db.transaction(async () => {
      await saved(Gift, { amount: 1 });
      for (const id of [2, 'abc', 1e30, '1\0', null, undefined, {}, [1]]) {
        expect(await Gift.find(id)).toBeUndefined();
      }
    });
    expect(await column('amount')).toEqual([1]);
  });

  it('keeps timestamps if asked to', async () => {
    await db.execute('CREATE TABLE posts (id serial, n int, created_at date, updated_at date)');
    const Post = modelOf('posts', { n: {}, created_at: {} });
    const stamps = () =>
      column("concat(current_date - created_at, '/', current_date - updated_at)", 'posts');
    await (await saved(Post, { n: 1 })).update({ n: 2 });
    expect(await stamps()).toEqual(['/']);

    await db.execute('DELETE FROM posts');
    Post.timestamps = true;
    const post = await saved(Post, { n: 1, updated_at: '2000-01-01' });
    expect([await stamps(), post.attributes.created_at]).toEqual([['0/0'], expect.any(Date)]);
    await db.execute('UPDATE posts SET created_at = created_at - 5, updated_at = updated_at - 5');
    await post.save();
    expect(await stamps()).toEqual(['5/5']);
    await post.update({ n: 2 });
    expect(await stamps()).toEqual(['5/0']);
    await saved(Post, { n: 3, created_at: '2000-01-01' });
    expect(await column('created_at::text', 'posts')).toContain('2000-01-01');
  });

  it('takes another primary key', async () => {
    const Note = modelOf('notes', { text: {} });
    await expect((await saved(Note, { text: 'a' })).remove()).rejects.toThrow('static primaryKey');
    Note.primaryKey = 'text';
    await (await Note.find('a')).update({ text: 'b' });
    expect(await column('text', 'notes')).toEqual(['b']);
  });

  it('inserts once for concurrent saves of one instance', async () => {
    const gift = new (giftModel())({ amount: 1, code: 'a' });
    await Promise.all([gift.save(), gift.save(), gift.update({ amount: 2 })]);
    expect(await column('amount || code')).toEqual(['2<a>']);
  });

  it('refuses misuse', async () => {
    await expect(new (class Bare extends Model {})().save()).rejects.toThrow(
      'Bare needs a static db',
    );
    expect(() => new (giftModel())('text')).toThrow(RuleError);
    await expect(new (giftModel())().update(null)).rejects.toThrow(RuleError);
    await expect(new (giftModel())().save({ partial: true })).rejects.toThrow(RuleError);
  });
});

describe('events', () => {
  const valid = ['before validation', 'after validation'];
  const around = (type) => [`before ${type}`, `on ${type}`, `after ${type}`, `commit ${type}`];

  it('come in order, for the class and the instance', async () => {
    const Gift = giftModel();
    const gift = new Gift({ amount: 1 });
    const [byClass, byInstance] = [listen(Gift), listen(gift)];
    await gift.save();
    await gift.save();
    await gift.update({ amount: 2 });
    await gift.remove();
    expect(byClass).toEqual([
      ...valid,
      ...around('create'),
      ...valid,
      ...valid,
      ...around('update'),
      ...around('remove'),
    ]);
    expect(byInstance).toEqual(byClass);
  });

  it('surround the write', async () => {
    const gift = new (giftModel())({ amount: 1 });
    const seen = [];
    gift.before('create', async (data) => {
      data.note = 'added';
      seen.push(await column('note'));
    });
    gift.on('create', async (data) => seen.push(await column('note'), Number(data.id)));
    await gift.save();
    expect(seen).toEqual([[], ['added'], 1]);
  });

  it('fire `on validation` only for an invalid record, which is not written', async () => {
    const gift = new (giftModel())({ amount: 0 });
    const heard = listen(gift);
    await expect(gift.save()).rejects.toThrow(ValidationError);
    expect(heard).toEqual(['before validation', 'on validation', 'after validation']);
    expect(gift.errors).toMatchObject([{ key: 'amount', rule: 'min' }]);
    expect(await column('amount')).toEqual([]);
    await gift.update({ amount: 1 });
    expect(gift.errors).toEqual([]);
  });

  it('let `before validation` stop the save', async () => {
    const gift = new (giftModel())({ amount: 1 });
    gift.before('validation', (_, event) => event.stop());
    expect([await gift.save(), await column('amount')]).toEqual([false, []]);
  });

  describe.each(['create', 'update', 'remove'])('of %s', (type) => {
    it.each(['stop', 'before', 'on', 'after'])('leave no trace on %s', async (how) => {
      const gift = new (giftModel())({ amount: 1 });
      if (type !== 'create') await gift.save();
      const before = await column('gifts::text');
      const act = () => (type === 'remove' ? gift.remove() : gift.update({ code: 'a' }));
      const commit = vi.fn();
      gift.on('commit', commit);
      const listener = gift[how === 'stop' ? 'before' : how](type, async (_, event) => {
        await db.execute("INSERT INTO notes VALUES ('x')");
        if (how !== 'stop') throw new Error('no');
        event.stop();
      });
      if (how === 'stop') expect(await act()).toBe(false);
      else await expect(act()).rejects.toThrow('no');
      expect([await column('gifts::text'), await column('text', 'notes')]).toEqual([before, []]);
      expect(commit).not.toHaveBeenCalled();

      listener.cancel();
      expect(await (type === 'remove' ? gift.remove() : gift.save())).toBe(true);
      expect(await column('code')).toEqual(type === 'remove' ? [] : ['<a>']);
    });
  });

  it('fire `commit` after the outermost commit, and not for a savepoint that was undone', async () => {
    const Gift = giftModel();
    const committed = [];
    Gift.on('commit', (_, { subject }) => committed.push(subject.attributes.amount));
    await db.transaction(async () => {
      await db.transaction(() => saved(Gift, { amount: 1 }));
      await rolledBack(() => saved(Gift, { amount: 2 }));
      expect(committed).toEqual([]);
    });
    await rolledBack(() => saved(Gift, { amount: 3 }));
    expect(committed).toEqual([1]);
  });

  it('let a listener save its own record', async () => {
    const gift = new (giftModel())({ amount: 1 });
    gift.after('create', ({ id }) => gift.update({ note: `#${id}` }));
    gift.once('commit', () => gift.update({ amount: 2 }));
    await gift.save();
    expect(await column('amount || note')).toEqual(['2#1']);
  });
});

describe('after an outer rollback', () => {
  it('a created record is new again, and keeps all its changes', async () => {
    const gift = new (giftModel())({ amount: 1, code: 'a' });
    await rolledBack(async () => {
      await gift.save();
      await gift.update({ amount: 2 });
      gift.attributes.note = 'unsaved';
    });
    expect(gift.isStored).toBe(false);
    expect(gift.attributes).toEqual({ amount: 2, code: 'a', note: 'unsaved' });
    await gift.save();
    expect(await column('amount || code')).toEqual(['2<a>']);
  });

  it('an update is unsaved, and a removed record is back', async () => {
    const gift = await saved(giftModel(), { amount: 1, code: 'a' });
    await rolledBack(async () => {
      await gift.update({ amount: 2 });
      await gift.remove();
    });
    expect(gift.isStored).toBe(true);
    await gift.save();
    expect(await column('amount || code')).toEqual(['2<a>']);
  });
});

describe('uniqueness', () => {
  const unique = { table: 'users', column: 'email', ignoreCase: true };
  const plain = { slug: {}, org: {}, email: {}, nick: {}, seat: {}, deleted: {} };

  it('ignores the own row on update', async () => {
    const User = modelOf('users', { email: { unique } });
    await saved(User, { email: 'bo@x.org' });
    const ada = await saved(User, { email: 'ada@x.org' });
    expect(await ada.update({ email: 'Ada@x.org' })).toBe(true);
    await expect(ada.update({ email: 'Bo@x.org' })).rejects.toThrow('email is already taken');
  });

  it.each([
    ['composite', 'slug', { org: 1, slug: 'secret' }],
    ['expression', 'email', { email: 'secret' }],
    ['partial', 'nick', { nick: 'secret', org: 1, deleted: false }],
    ['deferred', 'seat', { seat: 1 }],
  ])('maps a violation of a %s index to %s', async (_, key, attributes) => {
    const User = modelOf('users', plain);
    await saved(User, attributes);
    const user = new User(attributes);
    const error = await user.save().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ValidationError);
    expect(user.errors).toMatchObject([{ key, rule: 'unique', reason: 'is already taken' }]);
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('secret');
    expect(user.isStored).toBe(false);
  });

  it('blames the changed column, and leaves an outer transaction usable', async () => {
    const User = modelOf('users', plain);
    await db.transaction(async () => {
      await saved(User, { org: 1, slug: 'a' });
      const user = await saved(User, { org: 2, slug: 'a' });
      await expect(user.update({ org: 1 })).rejects.toThrow('org is already taken');
    });
    expect(await column('org', 'users')).toEqual([1, 2]);
  });

  it("leaves a listener's violation as it is", async () => {
    const user = new (modelOf('users', plain))({ email: 'a' });
    user.after('create', () => db.execute("INSERT INTO users (email) VALUES ('b'), ('b')"));
    await expect(user.save()).rejects.toMatchObject({ code: '23505' });
  });

  it('gives one row and 49 equal failures for 50 concurrent saves', async () => {
    const User = modelOf('users', { email: { label: 'Address', sensitive: true, unique } });
    // All pass `unique` before any writes, so only the index can refuse them.
    let open = () => {};
    const gate = new Promise((resolve) => {
      open = resolve;
    });
    let validated = 0;
    User.after('validation', () => (++validated >= 50 ? open() : gate));
    const save = () => new User({ email: 'a@x.org' }).save().catch((error) => error);
    const errors = (await Promise.all(Array.from({ length: 50 }, save))).filter(
      (one) => one !== true,
    );
    const { failures } = await save();
    expect(failures).toMatchObject([{ message: 'Address is already taken', value: undefined }]);
    expect(errors).toHaveLength(49);
    for (const error of errors) {
      expect(error).toBeInstanceOf(ValidationError);
      expect(error.failures).toEqual(failures);
    }
    expect(await column('email', 'users')).toEqual(['a@x.org']);
  });
});

it('reads a timestamp in the afternoon as its own day', async () => {
  await db
    .insertInto('gifts')
    .values({ amount: 1, at: new Date(2026, 4, 27, 15, 30) })
    .execute();
  const gift = await giftModel({ at: { type: 'plainDate' } }).find(1);
  expect(gift.attributes.at).toBe('2026-05-27');
});
