import { type Fields, isMissing, isObject } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { RuleError } from '../../values/rule-error.js';
import type { Shortcut } from '../call.js';
import { TOP } from '../place.js';
import { planRoot } from '../plan/plan-field.js';
import { CallResult, failedResult, NO_FAILURES } from '../result.js';
import type { Settings } from '../settings.js';
import { js } from './code.js';
import { emitChildren } from './emit-children.js';
import { emitField, emitPrepare } from './emit-field.js';
import { emitObject, emitScope } from './emit-object.js';
import { Compilation, type Frame } from './frame.js';

/** The generated function for some rules. */
export interface Compiled {
  readonly check: Shortcut;
  /** If not, it never meets a promise, and so serves async calls too. */
  readonly callsUserCode: boolean;
}

let isForbidden = false;

/** The options that are built into generated code. It reads all others at run time. */
export const variantOf = ({ coerce, unknown, partial, bail, context }: Settings): string => {
  const flags = (coerce ? 4 : 0) + (partial ? 2 : 0) + (bail ? 1 : 0);
  // Asked on every call with options, so the usual context is not written out.
  return context === 'default' ? unknown + flags : JSON.stringify([unknown, flags, context]);
};

/** Whether these settings leave generated code anything to do. */
export const allowsCodegen = (settings: Settings): boolean =>
  settings.codegen && !isForbidden && !settings.processInput && !settings.processOutput;

/** Generates the function for these rules, or gives `undefined` if the walker must serve. */
export function compile(rules: Fields, settings: Settings): Compiled | undefined {
  try {
    return generate(rules, settings);
  } catch (error) {
    // Once is enough: under a Content-Security-Policy every attempt is reported.
    if (error instanceof EvalError) isForbidden = true;
    // A rule has left the registry since the schema was made. The walker says so if it gets there.
    else if (!(error instanceof RuleError)) throw error;
    return undefined;
  }
}

function generate(rules: Fields, settings: Settings): Compiled {
  const unit = new Compilation();
  const value = js`value`;
  const frame: Frame = {
    data: js`data`,
    settings,
    settingsCode: js`settings`,
    place: TOP,
    placeCode: unit.constant(TOP),
    isFixed: true,
    enclosing: [rules],
  };
  const hasRoot = ROOT_KEY in rules;
  let body = js``;
  if (hasRoot) {
    const field = planRoot(rules, settings, TOP, settings.partial);
    const scope = emitScope(unit, frame);
    const slot = {
      frame,
      field,
      key: undefined,
      keyCode: js`undefined`,
      isFixed: true,
      scope,
      value,
    };
    body = js`value = ${emitPrepare(unit, frame, field, frame.data)}; ${emitField(unit, slot, emitChildren)}`;
  } else {
    body = emitObject(unit, { ...frame, data: value }, rules, settings.partial, emitChildren);
  }
  const isUnusual = hasRoot
    ? js`${unit.constant(isMissing)}(data)`
    : js`!${unit.constant(isObject)}(data)`;
  // Data with a tag may be a form, which must be read first.
  const check = unit.build(js`function check(data, settings, input) {
    if (${isUnusual} || data[${unit.constant(Symbol.toStringTag)}] !== undefined || settings.maxDepth <= ${unit.depth}) return undefined;
    let value = data, failures = 0, found, run, outcome, verdict;
    walk: { ${body} }
    return failures === 0
      ? new ${unit.constant(CallResult)}(input, value, ${unit.constant(NO_FAILURES)}, false)
      : ${unit.constant(failedResult)}(input, found, settings, run !== undefined && run.call.isCutShort);
  }`);
  return { check: check as Shortcut, callsUserCode: unit.callsUserCode };
}
