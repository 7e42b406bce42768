import { BoundedCache } from './bounded-cache.js';

// Locales and time zones may come from requests.
const cache = new BoundedCache<string, unknown>(1000);

/** Keeps what was made through `Intl`, where making takes far longer than using. */
export const cached = <Made>(name: string, make: () => Made): Made => cache.get(name, make) as Made;
