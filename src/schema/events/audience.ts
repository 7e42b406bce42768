import { createWatchedEmitter } from '../../events/emitter.js';
import type { Emitter } from '../../events/types.js';
import { revision } from '../../values/revision.js';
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
  emitter: Emitter<ValidationEvents> | undefined = undefined;
}

/** The audience's emitter, made when it is first asked for. */
export function emitterOf(audience: Audience): Emitter<ValidationEvents> {
  audience.emitter ??= createWatchedEmitter<ValidationEvents>(() => {
    const isListening = TYPES.some((type) => audience.emitter?.hasListeners(type));
    if (isListening === audience.isListening) return;
    audience.isListening = isListening;
    revision.count++;
  });
  return audience.emitter;
}
