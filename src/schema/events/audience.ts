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

/** An emitter, and whether anyone on it hears validations. Calls read the flag, not the emitter. */
export class Audience {
  isListening = false;

  readonly emitter: Emitter<ValidationEvents> = createWatchedEmitter<ValidationEvents>(() => {
    const isListening = TYPES.some((type) => this.emitter.hasListeners(type));
    if (isListening === this.isListening) return;
    this.isListening = isListening;
    revision.count++;
  });
}
