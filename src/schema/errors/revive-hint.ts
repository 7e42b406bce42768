import { Refusal } from '../../values/refusal.js';
import { revivedAs } from '../forms/revive.js';
import type { Failure } from './failure.js';

function wantsReviving({ rule, arg, value }: Failure): boolean {
  const revived = rule === 'type' || rule === 'isA' ? revivedAs(arg, value) : undefined;
  return revived !== undefined && !(revived instanceof Refusal);
}

/**
 * What to add to a Standard Schema issue whose value is just what the JSON Schema asks for. No sender
 * can do better, and the library that shows the schema cannot tell the programmer why.
 */
export const reviveHint = (failure: Failure): string =>
  wantsReviving(failure) || failure.causes?.some(wantsReviving)
    ? ' (to read it from JSON, give the schema the option revive: true)'
    : '';
