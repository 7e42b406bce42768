import { createWatchedEmitter } from '../../events/emitter.js';
import type { Emitter } from '../../events/types.js';
import { revision } from '../../registry/revision.js';
import type { Failure } from '../errors/failure.js';

/** The events of each top-level call. `name` is the option of that name. */
export interface ValidationEvents {
  'validation.started': { readonly name: string | undefined; readonly input: unknown };
  'validation.passed': { readonly name: string | undefined; readonly output: unknown };
  'validation.failed': { readonly name: string | undefined; readonly failures: readonly Failure[] };
}

const TYPES = ['validation.started', 'validation.passed', 'validation.failed'] as const;

/** Those who may hear validations. Calls read the flag, and need not load the emitter's code. */
export class Audience {
  isListening = false;
  /** Whether they hear of more than failures, so that valid data has events too. */
  hearsEveryCall = false;
  emitter: Emitter<ValidationEvents> | undefined = undefined;
}

/** The audience's emitter, made when it is first asked for. */
export function emitterOf(audience: Audience): Emitter<ValidationEvents> {
  audience.emitter ??= createWatchedEmitter<ValidationEvents>(() => {
    const heard = TYPES.filter((type) => audience.emitter?.hasListeners(type));
    const isListening = heard.length > 0;
    const hearsEveryCall = heard.some((type) => type !== 'validation.failed');
    if (isListening === audience.isListening && hearsEveryCall === audience.hearsEveryCall) return;
    Object.assign(audience, { isListening, hearsEveryCall });
    revision.count++;
  });
  return audience.emitter;
}
