import { ownField } from '../values/fields.js';
import { type Fields, isObject, isPlainObject } from '../values/kinds.js';
import type { Accepts } from './arguments.js';
import { RuleError, unknownName, wrongArgument } from './rule-error.js';

type Known = Readonly<Record<string, Accepts>>;

/** Says why `subject` does not take an argument. */
export function mistakeInArgument(subject: string, accepts: Accepts, arg: unknown): string {
  const inner = isPlainObject(arg) && accepts.mistakeWithin?.(arg);
  return inner ? `${subject}: ${inner}` : wrongArgument(subject, accepts.expects, arg);
}

/** Names the first option that is not known, or that has a value it does not take. */
export function mistakeInOptions(options: Fields, known: Known): string | undefined {
  for (const name of Object.keys(options)) {
    const accepts = ownField(known, name);
    if (!accepts) return unknownName('option', name, Object.keys(known));
    const arg = options[name];
    if (arg !== undefined && !accepts(arg))
      return mistakeInArgument(`option ${name}`, accepts, arg);
  }
  return undefined;
}

/** Throws a `RuleError` unless the argument is one that `subject` takes. */
export function checkArgument(subject: string, accepts: Accepts, arg: unknown): void {
  if (!accepts(arg)) throw new RuleError(mistakeInArgument(subject, accepts, arg));
}

/** Throws a `RuleError` for an option that is not known, or that has a value it does not take. */
export function checkOptions(options: unknown, known: Known): void {
  if (!isObject(options)) throw new RuleError(wrongArgument('options', 'an object', options));
  const mistake = mistakeInOptions(options, known);
  if (mistake) throw new RuleError(mistake);
}
