import { type Readings, readingsWithin } from '../../coercion/options.js';
import type { Fields } from '../../values/kinds.js';
import type { Mode } from '../registries.js';
import type { Settings } from '../settings.js';
import type { SchemaSource } from '../source.js';
import type { UnknownKeys } from '../types/rules.js';

/** What a field passes down to its children. */
export interface Inherited {
  readonly unknown?: UnknownKeys;
  readonly coerce?: boolean | Readings;
  readonly sensitive?: boolean;
}

export const LOWERED_OPTIONS: readonly string[] = [
  'context',
  'coerce',
  'unknown',
  'bail',
  'nullAsMissing',
  'revive',
];

function pinsOf(options: Fields | Inherited | undefined): number {
  if (options === undefined) return 0;
  const isSet = (name: string) => (options as Fields)[name] !== undefined;
  return LOWERED_OPTIONS.reduce((pins, name, bit) => (isSet(name) ? pins | (1 << bit) : pins), 0);
}

function shared(mode: Mode): Mode {
  const { context, coerce, readings, unknown, bail, sensitive, pinned } = mode;
  const policy = unknown === 'keep' ? 0 : unknown === 'strip' ? 1 : 2;
  const flags =
    (pinned << 7) |
    (mode.revive ? 64 : 0) |
    (mode.nullAsMissing ? 32 : 0) |
    (policy << 3) |
    (coerce ? 4 : 0) |
    (bail ? 2 : 0) |
    Number(sensitive);
  const key =
    context === 'default' && !readings ? flags : JSON.stringify([flags, context, readings]);
  // The list is the caller's, who may change it.
  const own = typeof context === 'string' ? context : [...context];
  return mode.registries.modes.get(key, () => ({ ...mode, context: own }));
}

/** The mode at the top of a call. */
export function modeOf(settings: Settings): Mode {
  settings.mode ??= modeFor(settings, settings.context);
  return settings.mode;
}

export function modeFor(settings: Settings, context: Mode['context']): Mode {
  const { registries, coerce, unknown, bail } = settings;
  const pinned = pinsOf(settings.pinned);
  const readings = readingsWithin(undefined, coerce);
  return shared({
    registries,
    context,
    coerce: Boolean(coerce),
    readings,
    unknown,
    bail,
    nullAsMissing: settings.nullAsMissing,
    revive: Boolean(settings.revive),
    sensitive: false,
    pinned,
  });
}

/** The mode of a field's children. They cannot expose what their parent hides. */
export const modeWithin = (mode: Mode, inherited: Inherited): Mode =>
  shared({
    ...mode,
    ...inherited,
    coerce: Boolean(inherited.coerce ?? mode.coerce),
    readings: readingsWithin(mode.readings, inherited.coerce),
    sensitive: mode.sensitive || inherited.sensitive === true,
    pinned: mode.pinned | pinsOf(inherited),
  });

/** The mode inside a nested schema, which has its own registries and options. */
export function modeInside(mode: Mode, { options, registries }: SchemaSource): Mode {
  if (options === undefined && registries === mode.registries) return mode;
  const free = pinsOf(options) & ~mode.pinned;
  const own = LOWERED_OPTIONS.filter((_, bit) => free & (1 << bit));
  const entries = own.map((name) => [name, options?.[name]]);
  const inside: Mode = { ...mode, ...Object.fromEntries(entries), registries };
  const readings = readingsWithin(mode.readings, options?.coerce);
  return shared({ ...inside, coerce: Boolean(inside.coerce), readings });
}

/** User code sees `context`, so the call needs it as well as the nodes. */
const SETTLED_IN_NODES = [
  ...LOWERED_OPTIONS.filter((name) => name !== 'context'),
  ...['partial', 'processInput', 'processOutput', 'name', 'codegen', 'issueText', 'meta'],
];

export const hasOptionsForCall = ({ options = {} }: SchemaSource): boolean =>
  Object.keys(options).some((name) => !SETTLED_IN_NODES.includes(name));
