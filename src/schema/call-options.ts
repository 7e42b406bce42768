import { type Fields, isObject, isPlainObject } from '../values/kinds.js';
import { hasProcessors } from './lower/shape.js';
import {
  askedOnce,
  type CallValues,
  checkedOptions,
  depsOver,
  OPTIONS,
  type Settings,
  withCallValues,
  withPinned,
} from './settings.js';
import { BUILT_INTO_NODES, type OpenSettings, type RecentOptions } from './settings-fields.js';

/** Enough for the languages of most applications. */
const MAX_RECENT = 12;

/** The options that choose a plan, or say whether its code may run. */
const STEERING = [...BUILT_INTO_NODES, 'codegen'];

const isSignal = OPTIONS.signal;
const isNow = OPTIONS.now;

const DEPS = 1;
const SIGNAL = 2;
const NOW = 4;
const CONTEXTS = 8;
const OF_ONE_CALL: Readonly<Record<string, number>> = { deps: DEPS, signal: SIGNAL, now: NOW };

/** The settings for a call with these options, or a `RuleError` if they hold a mistake. */
export const settingsOfCall = (base: Settings, options: unknown): Settings =>
  options === undefined ? base : settingsWith(base, options);

function settingsWith(base: Settings, options: unknown): Settings {
  const { recent } = base;
  if (recent !== undefined && isObject(options)) {
    for (let at = 0; at < recent.length; at++) {
      const one = recent[at] as RecentOptions;
      if (hasEntries(options, one)) return settingsBy(one, options);
    }
  }
  const checked = checkedOptions(options);
  return settingsBy(remember(base, checked), checked);
}

function hasEntries(options: Fields, { names, values }: RecentOptions): boolean {
  let at = 0;
  for (const name in options) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this spelling, and not Object.hasOwn
    if (!Object.prototype.hasOwnProperty.call(options, name)) continue;
    if (at === names.length || name !== names[at]) return false;
    const kept = values[at++];
    if (kept !== null && options[name] !== kept && !isLike(options[name], kept)) return false;
  }
  return at === names.length;
}

function settingsBy(recent: RecentOptions, options: Fields): Settings {
  const { settings: lasting, varying } = recent;
  if (varying === 0) return lasting;
  const settings = recent.spare ?? emptySettings(recent);
  const values = settings.callValues as CallValues;
  recent.spare = undefined;
  if (varying & DEPS) {
    const { deps } = options;
    if (isObject(deps)) {
      values.deps = deps;
      settings.deps = depsOver(lasting, deps);
    } else if (deps !== undefined) checkedOptions({ ...options, deps });
  }
  if (varying > DEPS) layOthers(settings, values, varying, options);
  return settings;
}

const emptySettings = (recent: RecentOptions): OpenSettings =>
  withCallValues({
    lasting: recent.settings,
    recent,
    deps: undefined,
    signal: undefined,
    now: undefined,
    context: undefined,
  });

function layOthers(settings: OpenSettings, values: CallValues, varying: number, options: Fields) {
  const signal = varying & SIGNAL ? options.signal : undefined;
  const now = varying & NOW ? options.now : undefined;
  if (signal !== undefined) {
    if (!isSignal(signal)) checkedOptions({ ...options, signal });
    settings.signal = values.signal = signal as AbortSignal;
  }
  if (now !== undefined) {
    if (!isNow(now)) checkedOptions({ ...options, now });
    settings.now = values.now =
      typeof now === 'function' ? askedOnce(now as () => Date) : (now as Date);
  }
  // The lasting settings have a copy of the list, which user code must not get to change.
  if (varying & CONTEXTS) settings.context = values.context = options.context as string[];
}

/**
 * Frees the settings of a call that has nothing more under way, for the next with such options. A copy
 * for each would cost more than checking a small object. Those never given back are just dropped.
 */
export function giveBack(settings: OpenSettings): void {
  const values = settings.callValues;
  if (values?.recent === undefined) return;
  const { lasting, recent } = values;
  values.deps = settings.derived = undefined;
  settings.deps = lasting.deps;
  if (recent.varying > DEPS) {
    values.signal = values.now = values.context = undefined;
    settings.signal = lasting.signal;
    settings.now = lasting.now;
    settings.context = lasting.context;
  }
  recent.spare = settings;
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
  for (const name in kept) if (!Object.hasOwn(given, name)) return false;
  return true;
}

/** The caller may change an object, and keeping it would keep the caller's data alive. */
const detached = (value: unknown): unknown =>
  Array.isArray(value) ? [...value] : isObject(value) ? { ...value } : value;

function remember(base: Settings, given: Fields): RecentOptions {
  const names = Object.keys(given);
  const options: Fields = {};
  let varying = Array.isArray(given.context) ? CONTEXTS : 0;
  for (const name of names) {
    const bit = OF_ONE_CALL[name];
    if (bit) varying |= bit;
    else options[name] = detached(given[name]);
  }
  const values = names.map((name) => (OF_ONE_CALL[name] ? null : options[name]));
  const settings = withPinned(base, options);
  if (STEERING.every((name) => options[name] === undefined)) settings.kin = base.kin;
  const recent = { names, values, varying, settings, spare: undefined };
  // No copy would part these from what they hold.
  if (hasProcessors(options) || options.meta !== undefined) return recent;
  base.recent = [recent, ...(base.recent ?? []).slice(0, MAX_RECENT - 1)];
  return recent;
}
