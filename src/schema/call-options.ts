import { type Fields, isObject, isPlainObject } from '../values/kinds.js';
import { LOWERED_OPTIONS } from './lower/mode.js';
import { hasProcessors } from './lower/shape.js';
import {
  askedOnce,
  type CallValues,
  checkedOptions,
  OPTIONS,
  type Settings,
  withCallValues,
  withPinned,
} from './settings.js';

/** Enough for the languages of most applications. */
const MAX_RECENT = 12;

/** The options that choose a plan, or say whether its code may run. */
const STEERING = [...LOWERED_OPTIONS, 'partial', 'codegen', 'processInput', 'processOutput'];

const { deps: isDeps, signal: isSignal, now: isNow } = OPTIONS;

// V8 optimises this spelling within `for...in`, and not `Object.hasOwn`.
const hasOwn = Object.prototype.hasOwnProperty;

const isOfOneCall = (name: string): boolean =>
  name === 'deps' || name === 'signal' || name === 'now';

/** The settings for a call with these options, or a `RuleError` if they hold a mistake. */
export const settingsOfCall = (base: Settings, options: unknown): Settings =>
  options === undefined ? base : settingsWith(base, options);

function settingsWith(base: Settings, options: unknown): Settings {
  if (!isObject(options)) return withPinned(base, checkedOptions(options));
  let deps: unknown;
  let signal: unknown;
  let now: unknown;
  let context: unknown;
  let hasOthers = false;
  for (const name in options) {
    if (!hasOwn.call(options, name)) continue;
    const value = options[name];
    if (name === 'deps') deps = value;
    else if (name === 'signal') signal = value;
    else if (name === 'now') now = value;
    else {
      hasOthers = true;
      // The lasting settings have a copy of the list, which user code must not get to change.
      if (name === 'context' && typeof value === 'object') context = value;
    }
  }
  const lasting = hasOthers ? lastingSettings(base, options) : base;
  if (deps === undefined && signal === undefined && now === undefined && context === undefined) {
    return lasting;
  }
  const areRight =
    (deps === undefined || isDeps(deps)) &&
    (signal === undefined || isSignal(signal)) &&
    (now === undefined || isNow(now));
  if (!areRight) return withPinned(base, checkedOptions(options));
  if (typeof now === 'function') now = askedOnce(now as () => Date);
  return withCallValues({ lasting, deps, signal, now, context } as CallValues);
}

/** The settings for all options but those of one call. */
function lastingSettings(base: Settings, options: Fields): Settings {
  const { recent } = base;
  if (recent !== undefined) {
    for (const { entries, settings } of recent) if (hasEntries(options, entries)) return settings;
  }
  return settingsAnew(base, checkedOptions(options));
}

function hasEntries(options: Fields, entries: readonly unknown[]): boolean {
  let at = 0;
  for (const name in options) {
    if (!hasOwn.call(options, name) || isOfOneCall(name)) continue;
    if (name !== entries[at]) return false;
    const value = options[name];
    if (value !== entries[at + 1] && !isLike(value, entries[at + 1])) return false;
    at += 2;
  }
  return at === entries.length;
}

/** Whether a list of contexts, or the options of `coerce`, hold the same as a kept copy. */
function isLike(given: unknown, kept: unknown): boolean {
  if (Array.isArray(kept)) {
    if (!Array.isArray(given) || given.length !== kept.length) return false;
    for (let at = 0; at < kept.length; at++) if (given[at] !== kept[at]) return false;
    return true;
  }
  if (!isObject(kept) || !isPlainObject(given)) return false;
  for (const name in given) if (!(name in kept) || given[name] !== kept[name]) return false;
  for (const name in kept) if (!hasOwn.call(given, name)) return false;
  return true;
}

/** The caller may change an object, and keeping it would keep the caller's data alive. */
const detached = (value: unknown): unknown =>
  Array.isArray(value) ? [...value] : isObject(value) ? { ...value } : value;

function settingsAnew(base: Settings, given: Fields): Settings {
  const entries = Object.entries(given)
    .filter(([name]) => !isOfOneCall(name))
    .map(([name, value]) => [name, detached(value)] as const);
  const options = Object.fromEntries(entries);
  const settings = withPinned(base, options);
  if (STEERING.every((name) => options[name] === undefined)) settings.kin = base.kin;
  // No copy would part these from what they hold.
  if (hasProcessors(options) || options.meta !== undefined) return settings;
  const recent = { entries: entries.flat(), settings };
  base.recent = [recent, ...(base.recent ?? []).slice(0, MAX_RECENT - 1)];
  return settings;
}
