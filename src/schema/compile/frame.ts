import { isFixedMessage } from '../../messages/render.js';
import type { Key, Place } from '../place.js';
import type { Field } from '../plan/field.js';
import type { Settings } from '../settings.js';
import { FAILED } from '../walk/outcome.js';
import { type Code, js, Program } from './code.js';
import { isFull, runOver } from './runtime.js';

/** The state of one compilation. */
export class Compilation extends Program {
  /** The depth of the deepest container that the code enters. */
  depth = 0;
  /** Whether the code can reach user code, and so might meet a promise. */
  callsUserCode = false;
  /** How many more fields may be written out. Rules that are shared could multiply without end. */
  budget = 1000;

  #changes = 0;

  /** Notes that the code being written can replace a value. */
  noteChange(): void {
    this.#changes++;
  }

  /** Writes some code, and says whether it can replace a value. Most cannot, and need copy nothing. */
  watching(write: () => Code): { code: Code; canChange: boolean } {
    const before = this.#changes;
    const code = write();
    return { code, canChange: this.#changes > before };
  }

  /** The run, which is made when the walker is first needed. */
  get run(): Code {
    return js`(run = ${this.constant(runOver)}(found ??= [], run, data, settings))`;
  }

  /** Notes a failure, and leaves if the run can take no more. */
  get failed(): Code {
    return js`failures++; if (${this.constant(isFull)}(found, settings)) break walk;`;
  }

  /** Has the walker do some work. Its output goes into the variable `output`, if one is given. */
  delegate(outcome: Code, output?: Code, onFailure: Code = js``): Code {
    if (output) this.noteChange();
    return js`if ((outcome = ${outcome}) === ${this.constant(FAILED)}) { ${this.failed} ${onFailure} }
      ${output ? js`else ${output} = outcome;` : js``}`;
  }
}

/** A container as the compiler knows it. Each `Code` is an expression for use at run time. */
export interface Frame {
  readonly data: Code;
  readonly settings: Settings;
  readonly settingsCode: Code;
  /** The container's place, with `'*'` for an index that is known only at run time. */
  readonly place: Place;
  readonly placeCode: Code;
  /** Whether the place has no such index. */
  readonly isFixed: boolean;
  /** The rules being written out around this point. Meeting one again means recursion. */
  readonly enclosing: readonly unknown[];
}

/** One field or member of a frame. */
export interface Slot {
  readonly frame: Frame;
  readonly field: Field;
  readonly key: Key;
  readonly keyCode: Code;
  readonly isFixed: boolean;
  readonly scope: Code;
  /** The variable that holds the prepared value, and ends up holding the output. */
  readonly value: Code;
}

/** Rules that can be reported for a field without being among its steps. */
const IMPLIED_RULES = ['nullable', 'maxDepth', 'ambiguousDate'];

/** Whether some message for these rules is made from the value or its siblings. */
export function hasLiveMessage(rules: readonly string[], settings: Settings): boolean {
  return settings.registries.messages
    .customMessages()
    .some(({ rule, message }) => rules.includes(rule) && !isFixedMessage(message));
}

/** Whether all of a field's failures read the same for any data. */
export const hasFixedMessages = (field: Field, settings: Settings): boolean =>
  [field.message, ...Object.values(field.messages ?? {})].every(isFixedMessage) &&
  !hasLiveMessage([...field.steps.map((step) => step.name), ...IMPLIED_RULES], settings);
