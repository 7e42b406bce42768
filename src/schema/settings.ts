import { requireDateParsing } from '../coercion/dates/reader.js';
import type { DateSettings } from '../coercion/dates/settings.js';
import { isCoercion, type Readings, readingsWithin } from '../coercion/options.js';
import {
  type Accepts,
  argument,
  either,
  isAnyObject,
  isBoolean,
  isFunction,
  isLimit,
  isText,
  oneOf,
  oneOrMany,
} from '../mistakes/arguments.js';
import { isDateLocale, isNumberLocale, isTimeZone } from '../mistakes/intl-arguments.js';
import { checkOptions } from '../mistakes/options.js';
import { type Fields, isObject, isValidDate } from '../values/kinds.js';
import { isMeta } from './meta.js';
import type { Mode, Registries } from './registries.js';
import type { Bindings } from './run/slot.js';
import type { Meta } from './types/meta.js';
import type { UnknownKeys } from './types/rules.js';

export type Process = (data: unknown) => unknown;

/** A call's options, with the settings that they gave. */
interface RecentOptions {
  /** Names and values in turn. */
  readonly entries: readonly unknown[];
  readonly settings: Settings;
}

/** The options that belong to one set of rules, and do not reach the rules nested in it. */
export interface OwnOptions {
  readonly partial?: boolean | undefined;
  readonly meta?: Meta | undefined;
  readonly processInput?: Process | readonly Process[] | undefined;
  readonly processOutput?: Process | readonly Process[] | undefined;
}

const DEFAULTS = {
  bail: false,
  abortEarly: false,
  unknown: 'keep' as UnknownKeys,
  partial: false,
  processInput: undefined as OwnOptions['processInput'],
  processOutput: undefined as OwnOptions['processOutput'],
  codegen: true,
  meta: undefined as Meta | undefined,
  nullAsMissing: false,
  revive: undefined as boolean | undefined,
  name: undefined as string | undefined,
  coerce: undefined as boolean | Readings | undefined,
  issueText: 'message' as 'message' | 'reason',
  numberLocale: undefined as string | undefined,
  dateLocale: undefined as string | undefined,
  dateOrder: undefined as DateSettings['dateOrder'],
  timeZone: 'UTC',
  now: undefined as DateSettings['now'],
  context: 'default' as string | readonly string[],
  deps: Object.freeze({}) as object,
  concurrency: 16,
  signal: undefined as AbortSignal | undefined,
  locale: 'en',
  maxFailures: 100,
  maxDepth: 128,
};

export const isUnknownPolicy = oneOf('keep', 'strip', 'reject');

const OPTIONS: Record<keyof typeof DEFAULTS, Accepts> = {
  bail: isBoolean,
  abortEarly: isBoolean,
  unknown: isUnknownPolicy,
  partial: isBoolean,
  processInput: oneOrMany(isFunction),
  processOutput: oneOrMany(isFunction),
  codegen: isBoolean,
  meta: isMeta,
  nullAsMissing: isBoolean,
  revive: isBoolean,
  name: isText,
  coerce: isCoercion,
  issueText: oneOf('message', 'reason'),
  numberLocale: isNumberLocale,
  dateLocale: argument(isDateLocale.expects, (tag) => {
    requireDateParsing('dateLocale');
    return isDateLocale(tag);
  }),
  dateOrder: oneOf('dmy', 'mdy'),
  timeZone: isTimeZone,
  now: either(argument('a valid Date', isValidDate), isFunction),
  context: oneOrMany(isText),
  deps: isAnyObject,
  concurrency: isLimit,
  signal: argument('an AbortSignal', (arg) => isObject(arg) && 'aborted' in arg),
  locale: isText,
  maxFailures: isLimit,
  maxDepth: isLimit,
};

/** The options in force at one place in the data. Only what is derived from them changes. */
export interface Settings extends Readonly<typeof DEFAULTS> {
  /** Those of the call. A nested schema's are in the mode of its nodes. */
  readonly registries: Registries;
  /** The call's own options, which a nested schema's yield to. */
  readonly pinned: Fields | undefined;
  /** Whether the data was read from a form. */
  readonly isForm: boolean;
  /** Set by the HTTP helpers: reads a group that was sent as JSON, or gives `undefined`. */
  readonly readGroup?: (value: unknown, node: never, bindings: Bindings | undefined) => unknown;
  /** Set by them for a response: what to read the fields of an object with getters through. */
  readonly views?: ReadonlyMap<unknown, Fields>;
  /** Settings made from these, by what they were made with. */
  derived: WeakMap<object, Settings> | undefined;
  /** Those made by the options of recent calls. */
  recent: RecentOptions[] | undefined;
  /** Whether these are among those, and so hold nothing but primitives of a caller's. */
  isKept: boolean;
  mode: Mode | undefined;
}

export const defaultSettings = (registries: Registries): Settings => ({
  ...DEFAULTS,
  registries,
  pinned: undefined,
  isForm: false,
  derived: undefined,
  recent: undefined,
  isKept: false,
  mode: undefined,
});

/** The options as they are now, or a `RuleError` if they hold a mistake. */
export function checkedOptions(options: unknown): Fields {
  checkOptions(options, OPTIONS);
  return { ...(options as Fields) };
}

/** Lays options over settings. `deps` are merged; an option of `undefined` changes nothing. */
export function withOptions(base: Settings, options: Fields): Settings {
  const settings = { ...base };
  settings.derived = undefined;
  settings.recent = undefined;
  settings.isKept = false;
  settings.mode = undefined;
  for (const name of Object.keys(options)) {
    const value = options[name];
    if (value === undefined) continue;
    const isMerged = name === 'deps' && base.deps !== DEFAULTS.deps;
    (settings as Fields)[name] = isMerged ? { ...base.deps, ...(value as object) } : value;
  }
  if (options.coerce && typeof base.coerce === 'object') {
    settings.coerce = readingsWithin(base.coerce, options.coerce);
  }
  return settings;
}

/** Lays `configure`'s options over settings, where `undefined` restores the default. */
export function withDefaults(base: Settings, options: Fields): Settings {
  const restored = Object.entries(DEFAULTS).filter(
    ([name]) => Object.hasOwn(options, name) && options[name] === undefined,
  );
  // Configuring `coerce` again replaces its options.
  const replaced = options.coerce ? { coerce: undefined } : {};
  return withOptions({ ...base, ...Object.fromEntries(restored), ...replaced }, options);
}

/** Lays a call's options over settings so that nested schemas keep them too. */
export function withPinned(base: Settings, options: Fields): Settings {
  const settings: { -readonly [Name in keyof Settings]: Settings[Name] } = withOptions(
    base,
    options,
  );
  settings.pinned = options;
  return settings;
}

/** Makes settings from others once for each `cause`, however often a call comes by. */
export function derive<Cause extends object>(
  base: Settings,
  cause: Cause,
  make: (base: Settings, cause: Cause) => Settings,
): Settings {
  base.derived ??= new WeakMap();
  let settings = base.derived.get(cause);
  if (!settings) {
    settings = make(base, cause);
    base.derived.set(cause, settings);
  }
  return settings;
}
