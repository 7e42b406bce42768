// The layer that reads what people send. Lowering adds it to a value only under `coerce` or `revive`,
// for a record's key, or where a nested schema coerces.
import { causeOfNoReading } from '../../coercion/converters.js';
import { isBlankGroup } from '../../coercion/forms.js';
import { isBlankText } from '../../values/blank.js';
import { isMissing } from '../../values/kinds.js';
import { Refusal } from '../../values/refusal.js';
import { Pipe, Stage } from '../nodes/pipe.js';
import { type Conversion, type Preparing, Rejected } from '../nodes/prepare.js';
import type { Presence } from '../nodes/presence.js';
import type { Code } from '../run/code.js';
import { CHOOSES, COERCES, ENTERS, localFactsOf, READS_AMOUNTS, UNKNOWN } from '../run/facts.js';
import { type Node, Wrapper } from '../run/node.js';
import { type Key, once, remembering } from '../run/place.js';
import type { Scope } from '../run/scope.js';
import type { Bindings } from '../run/slot.js';
import type { Unit } from '../run/unit.js';
import { builtIn } from './asking.js';
import { fateOf, isNothingTo, maySayNothing, standsIn } from './blanks.js';
import { type Converter, converterOf, keyReaderOf } from './converters.js';
import { emitConversion } from './emit-conversion.js';
import { Converted, LeftBlank, Rehearsed, StandIn } from './held.js';
import { isPlainList, NOTHING } from './lists.js';
import { reviverOf } from './revive.js';

/** What the value is to the rules around it. */
interface Standing {
  readonly isRoot: boolean;
  /** Whether it has `with` or `anyOf`. */
  readonly handsOn: boolean;
  /** Set for the data as a whole, unless its rules say what a missing value means. */
  readonly needsValue: boolean;
}

/** A step without what holds it to the value's own rules. */
const bare = (step: Node): Node =>
  step instanceof Wrapper && step.kind !== 'shared' ? bare(step.inner) : step;

const handsOver = (step: Node): boolean =>
  step instanceof Wrapper
    ? handsOver(step.inner)
    : step.kind === 'anyOf' || (step.kind === 'enter' && !step.isInside);

class Coercion implements Conversion {
  readonly traits: number;
  readonly dropsBlanks: boolean;
  readonly makesList: boolean;
  /** Whether a group of blanks may stand for no group. */
  readonly #mayBeLeftOut: boolean;
  #convert: Converter | undefined = undefined;
  #nested: Node | undefined = undefined;

  constructor(
    private readonly core: Presence,
    private readonly how: Preparing,
    private readonly standing: Standing,
    /** Reads a key, or a value in JSON. */
    private readonly reading:
      | ((value: unknown, bindings: Bindings | undefined) => unknown)
      | undefined,
    /** Whether a nested schema or an alternative may read as nothing what this value would keep. */
    private readonly asksNested: boolean,
  ) {
    const { coerce, readings } = core.voice.mode;
    this.traits = coerce
      ? COERCES | (readings?.currency || readings?.percent ? READS_AMOUNTS : 0)
      : 0;
    this.dropsBlanks = coerce;
    const isGroup = coerce && core.traits & (ENTERS | CHOOSES) && !standing.isRoot;
    const isList = core.voice.type === 'array' && !builtIn(core, 'tuple');
    this.#mayBeLeftOut = Boolean(isGroup && !isList && (core.terms.nullable || !core.isDemanded));
    this.makesList = coerce && core.voice.type === 'array';
  }

  get #converter(): Converter {
    this.#convert ??= converterOf(this.core, this.how.normalize);
    return this.#convert;
  }

  /** The steps that hold other rules, behind their guards. */
  get #inside(): Node {
    const { pipe } = this.core;
    const isWanted = (step: Node) => step.stage === Stage.guard || step.traits & (ENTERS | CHOOSES);
    this.#nested ??= new Pipe(pipe.steps.filter(isWanted).map(bare), pipe.bails);
    return this.#nested;
  }

  /** The steps of `with` and `anyOf`. What they read as nothing is of no wrong type. */
  get #handOvers(): Node {
    const { pipe } = this.core;
    return new Pipe(pipe.steps.filter(handsOver).map(bare), pipe.bails);
  }

  convert(value: unknown, given: unknown, scope: Scope, key: Key): unknown {
    const { terms, voice } = this.core;
    const nothing = terms.nullable ? null : undefined;
    let read = value;
    if (this.dropsBlanks) {
      if (typeof value === 'string' && isBlankText(value)) {
        return terms.allowBlank && (voice.type ?? 'string') === 'string' ? value : nothing;
      }
      const converted =
        this.#converter(value, scope.settings, scope.bindings) ?? causeOfNoReading(value);
      if (converted === NOTHING) return nothing;
      if (converted instanceof Refusal) return new Rejected(given, converted);
      // With no reading, the value goes on as it was sent, for `type` to refuse.
      read = converted ?? given;
    }
    const revived = this.reading?.(read, scope.bindings) ?? read;
    if (revived instanceof Refusal) return new Rejected(read, revived);
    const isAsked = this.asksNested && maySayNothing(revived);
    if (isAsked || (typeof value === 'object' && this.#isBlankGroup(value, scope))) {
      return this.#rehearsed(revived, isAsked, scope, key);
    }
    // A form holds only text, whatever its keys have made of that.
    const wasText =
      scope.settings.isForm ||
      (typeof value === 'string' && (voice.isAboutKey || revived === read));
    const isSame = Object.is(revived, value) || (Array.isArray(revived) && Array.isArray(value));
    return wasText || isSame ? revived : new Converted(revived);
  }

  #isBlankGroup(value: unknown, { settings, bindings }: Scope): boolean {
    return (
      this.#mayBeLeftOut &&
      isBlankGroup(value, settings.isForm) &&
      !isPlainList(this.core, bindings)
    );
  }

  #rehearsed(value: unknown, isAsked: boolean, outer: Scope, key: Key): unknown {
    const { core } = this;
    const scope = outer.at(remembering(outer.place));
    const fate = once(scope.place, key, [this, scope.bindings], value, () =>
      isAsked && isNothingTo(this.#handOvers, value, scope, key)
        ? 'leftOut'
        : typeof value === 'object' && this.#isBlankGroup(value, scope)
          ? fateOf(value, core, this.#inside, scope, key)
          : 'stays',
    );
    if (fate === 'leftOut') return core.terms.nullable ? null : undefined;
    return new Rehearsed(value, scope.place, fate === 'tentative');
  }

  ifNothingCame(value: null | undefined, given: unknown, scope: Scope): unknown {
    const { core, how } = this;
    if (this.standing.needsValue && value === undefined && (how.convert || !isMissing(given))) {
      const text = typeof given === 'string' && how.trim ? given.trim() : given;
      return new StandIn(core.voice.type === 'object' ? {} : (text ?? {}));
    }
    if (!this.dropsBlanks && !this.asksNested) return value;
    if (typeof given === 'string') {
      return core.rules.some(({ rule }) => rule.repeatsSibling) ? new LeftBlank(value) : value;
    }
    const isUnticked = given === undefined && scope.settings.isForm && this.dropsBlanks;
    return isUnticked && core.traits & ENTERS && standsIn(core, scope.bindings) ? {} : value;
  }

  emit(sent: Code, tidied: Code, inFull: Code, unit: Unit): Code | undefined {
    if (this.reading || this.#mayBeLeftOut) return undefined;
    const { core, how, traits, asksNested } = this;
    const { needsValue } = this.standing;
    const converter = this.dropsBlanks ? this.#converter : undefined;
    const converting = { core, how, traits, converter, asksNested, needsValue };
    return emitConversion(converting, sent, tidied, inFull, unit);
  }
}

/** What reads a value beyond its own keys do, if anything must. */
export function conversionOf(
  core: Presence,
  how: Preparing,
  standing: Standing,
  asksNested = Boolean(
    standing.handsOn && !core.terms.allowBlank && localFactsOf(core) & (COERCES | UNKNOWN),
  ),
): Conversion | undefined {
  const { mode, isAboutKey } = core.voice;
  const reading = isAboutKey
    ? mode.coerce
      ? undefined
      : keyReaderOf(core)
    : mode.revive
      ? reviverOf(core)
      : undefined;
  const isNeeded = mode.coerce || reading || asksNested || (standing.needsValue && how.convert);
  return isNeeded ? new Coercion(core, how, standing, reading, asksNested) : undefined;
}
