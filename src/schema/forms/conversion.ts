// The layer that reads what people send. Lowering adds it to a value only under `coerce` or `revive`,
// for a record's key, or where a nested schema coerces. Here its parts are chosen.
import type { Conversion, Preparing } from '../nodes/prepare.js';
import type { Presence } from '../nodes/presence.js';
import { CHOOSES, COERCES, ENTERS, localFactsOf, UNKNOWN } from '../run/facts.js';
import { builtIn } from './asking.js';
import { standsIn } from './blanks.js';
import { Coercion } from './coercion.js';
import { converterOf } from './converters.js';
import { keyReaderOf } from './keys.js';
import { RehearsedBlanks } from './rehearsed-blanks.js';
import { reviverOf } from './revive.js';

/** What the value is to the rules around it. */
interface Standing {
  readonly isRoot: boolean;
  /** Whether it has `with` or `anyOf`. */
  readonly handsOn: boolean;
  /** Set for the data as a whole, unless its rules say what a missing value means. */
  readonly needsValue: boolean;
}

function isOptionalGroup(core: Presence): boolean {
  if (!(core.traits & (ENTERS | CHOOSES))) return false;
  const isList = core.voice.type === 'array' && !builtIn(core, 'tuple');
  return !isList && (core.terms.nullable || !core.isDemanded);
}

const isRequiredGroup = (core: Presence): boolean =>
  (core.traits & ENTERS) !== 0 && !core.terms.omittable && core.isDemanded;

/** What reads a value beyond its own keys do, if anything must. */
export function conversionOf(
  core: Presence,
  how: Preparing,
  { isRoot, handsOn, needsValue }: Standing,
): Conversion | undefined {
  const { mode, isAboutKey } = core.voice;
  const { coerce } = mode;
  const reading = isAboutKey
    ? coerce
      ? undefined
      : keyReaderOf(core)
    : mode.revive
      ? reviverOf(core)
      : undefined;
  const asksNested = Boolean(
    handsOn && !core.terms.allowBlank && localFactsOf(core) & (COERCES | UNKNOWN),
  );
  if (!(coerce || reading || asksNested || (needsValue && how.convert))) return undefined;
  const mayBeLeftOut = coerce && !isRoot && isOptionalGroup(core);
  return new Coercion(
    core,
    how,
    coerce ? converterOf(core, how.normalize) : undefined,
    needsValue,
    coerce && isRequiredGroup(core) ? standsIn : undefined,
    mayBeLeftOut || asksNested ? new RehearsedBlanks(core, mayBeLeftOut, asksNested) : undefined,
    reading,
  );
}
