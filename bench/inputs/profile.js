import { withEach } from './support.js';

const takenHandles = new Set(['admin', 'root', 'support']);

/** Answers at once, so that the time is the library's and not a database's. */
export const isFree = async (handle) => !takenHandles.has(handle);

/** With the handle, these are the twenty fields. */
export const profileFields = {
  texts: ['firstName', 'lastName', 'company', 'role', 'street', 'city', 'region', 'postcode'],
  counts: ['age', 'seats', 'projects', 'followers', 'invitations', 'logins'],
  flags: ['newsletter', 'verified', 'listed', 'darkMode', 'beta'],
};

/** An object with `make(name, position)` under each of the names. */
export const under = (names, make) =>
  Object.fromEntries(names.map((name, at) => [name, make(name, at)]));

const { texts, counts, flags } = profileFields;

export const profile = (index) => ({
  handle: `member${index}`,
  ...under(texts, (name) => `${name} ${index}`),
  ...under(counts, (_, at) => index * 3 + at),
  ...under(flags, (_, at) => (index + at) % 2 === 0),
});

export const profileMisses = withEach(profile(1), {
  handle: [undefined, 5, 'ab', 'admin'],
  ...under(texts, () => [undefined, 5, 'x'.repeat(101)]),
  ...under(counts, () => [undefined, '1', 1.5, -1]),
  ...under(flags, () => [undefined, 'yes']),
});
