import { lazyPattern } from '../values/lazy-pattern.js';
import { IPV4, IPV6 } from './ip-address.js';

export const MAX_LABEL_LENGTH = 63;

const ALPHANUMERIC = '\\p{L}\\p{M}\\p{Nd}';

/** One part of a domain name: at most 63 characters, with hyphens only inside. */
const label = (also = '') =>
  `[\\p{L}\\p{Nd}${also}](?:[${ALPHANUMERIC}${also}-]{0,61}[${ALPHANUMERIC}${also}])?`;

// The limit comes first and bounds all the work after it. Some letters and marks are invisible.
const visibleUpTo = (most: number) => `(?=\\P{Default_Ignorable_Code_Point}{1,${most}}$)`;

export const emailPattern = lazyPattern(
  `^${visibleUpTo(254)}[${ALPHANUMERIC}.!#$%&'*+/=?^_\`{|}~-]+@${label()}(?:\\.${label()})+$`,
);

/** A leading, trailing or doubled dot before the `@`. After it, the pattern has refused them already. */
export const STRAY_DOT = /^\.|\.[.@]/;

const PLAIN_EMAIL = /^[\w.+-]+@[a-z\d]+(?:-[a-z\d]+)*\.[a-z\d]+(?:[.-][a-z\d]+)*$/;

/** A quick yes for most addresses: ASCII, and too short to reach a limit. The full pattern decides the rest. */
export const isPlainEmail = (text: string): boolean =>
  text.length <= MAX_LABEL_LENGTH && PLAIN_EMAIL.test(text);

// DNS allows underscores, and the names of containers often have them.
const hostPattern = lazyPattern(`^${visibleUpTo(253)}${label('_')}(?:\\.${label('_')})*\\.?$`);

/** A URL parser reads such a name as an address: `0x7f.1` is 127.0.0.1. */
const ENDS_IN_NUMBER = /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/i;

/** Whether text names a host, in the way that a URL parser will read it. */
export function isHost(host: string): boolean {
  if (host.startsWith('[')) return host.endsWith(']') && IPV6.test(host.slice(1, -1));
  if (!hostPattern().test(host)) return false;
  // React Native's `URL` judges no names, so only those that need Unicode's tables are left to it.
  if (!/[^ -~]|xn--/i.test(host)) return !ENDS_IN_NUMBER.test(host) || IPV4.test(host);
  try {
    // The parser knows which international names are valid. It also makes 127.0.0.1 of `１２７.1`.
    const { hostname } = new URL(`http://${host}`);
    return hostname === host || /[^\d.]/.test(hostname);
  } catch {
    return false;
  }
}
