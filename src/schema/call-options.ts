import { type Fields, isObject } from '../values/kinds.js';
import { checkedOptions, type Settings, withPinned } from './settings.js';

/** Enough for the languages of most applications. */
const MAX_RECENT = 12;

/** The settings for a call with these options, or a `RuleError` if they hold a mistake. */
export function settingsOfCall(base: Settings, options: unknown): Settings {
  if (options === undefined) return base;
  const { recent } = base;
  if (recent !== undefined && isObject(options)) {
    for (const { entries, settings } of recent) if (hasEntries(options, entries)) return settings;
  }
  return settingsAnew(base, checkedOptions(options));
}

function hasEntries(options: Fields, entries: readonly unknown[]): boolean {
  let at = 0;
  for (const name in options) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this spelling, and not Object.hasOwn
    if (!Object.prototype.hasOwnProperty.call(options, name)) continue;
    if (name !== entries[at] || options[name] !== entries[at + 1]) return false;
    at += 2;
  }
  return at === entries.length;
}

function settingsAnew(base: Settings, options: Fields): Settings {
  const settings = withPinned(base, options);
  // An object could change, and keeping it would keep the caller's data alive.
  if (Object.values(options).some((value) => Object(value) === value)) return settings;
  settings.isKept = true;
  const entries = Object.entries(options).flat();
  base.recent = [{ entries, settings }, ...(base.recent ?? []).slice(0, MAX_RECENT - 1)];
  return settings;
}
