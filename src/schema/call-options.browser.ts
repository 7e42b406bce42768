// A page has no generated code to get back to quickly, so options with an object are merged anew.
import { type Fields, isObject } from '../values/kinds.js';
import { askedOnce, checkedOptions, type Settings, withPinned } from './settings.js';
import type { RecentOptions } from './settings-fields.js';

/** Enough for the languages of most applications. */
const MAX_RECENT = 12;

/** The settings for a call with these options, or a `RuleError` if they hold a mistake. */
export function settingsOfCall(base: Settings, options: unknown): Settings {
  if (options === undefined) return base;
  const known = isObject(options) && recentFor(base, options);
  if (known) return known.settings;
  const given = checkedOptions(options);
  if (typeof given.now === 'function') given.now = askedOnce(given.now as () => Date);
  const [names, values] = [Object.keys(given), Object.values(given)];
  const settings = withPinned(base, given);
  // An object could change, and keeping it would keep the caller's data alive.
  if (values.some((value) => Object(value) === value)) return settings;
  const recent = { names, values, varying: 0, settings, spare: undefined };
  base.recent = [recent, ...(base.recent ?? []).slice(0, MAX_RECENT - 1)];
  return settings;
}

function recentFor(base: Settings, options: Fields): RecentOptions | undefined {
  const given = Object.keys(options);
  return base.recent?.find(
    ({ names, values }) =>
      names.length === given.length &&
      given.every((name, at) => name === names[at] && options[name] === values[at]),
  );
}

export function giveBack(_: Settings): void {}
