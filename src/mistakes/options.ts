import { ownField } from '../values/fields.js';
import { isObject } from '../values/kinds.js';
import type { Accepts } from './arguments.js';
import { RuleError, unknownName, wrongArgument } from './rule-error.js';

/** Throws a `RuleError` unless the argument is one that `subject` takes. */
export function checkArgument(subject: string, accepts: Accepts, arg: unknown): void {
  if (!accepts(arg)) throw new RuleError(wrongArgument(subject, accepts.expects, arg));
}

/** Throws a `RuleError` for an option that is not known, or that has a value it does not take. */
export function checkOptions(options: unknown, known: Readonly<Record<string, Accepts>>): void {
  if (!isObject(options)) throw new RuleError(wrongArgument('options', 'an object', options));
  for (const name of Object.keys(options)) {
    const accepts = ownField(known, name);
    if (!accepts) throw new RuleError(unknownName('option', name, Object.keys(known)));
    if (options[name] !== undefined) checkArgument(`option ${name}`, accepts, options[name]);
  }
}
