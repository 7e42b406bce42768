import { BoundedCache } from './bounded-cache.js';

// Locales and time zones may come from requests.
const cache = new BoundedCache<string, unknown>(1000);

/** A language tag can be any length, and each would be kept as a key. */
const MAX_NAME_LENGTH = 200;

/** Keeps what was made through `Intl`, where making takes far longer than using. */
export const cached = <Made>(name: string, make: () => Made): Made =>
  name.length > MAX_NAME_LENGTH ? make() : (cache.get(name, make) as Made);
