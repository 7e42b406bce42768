import { revision } from '../registry/revision.js';
import type { GeneratedCall } from './generate/generated.js';
import type { CallResult } from './result.js';
import type { Settings } from './settings.js';

/** Generated code that is all that a call needs, for as long as nothing changes. */
export class Direct {
  readonly #revision = revision.count;

  constructor(
    readonly settings: Settings,
    readonly code: GeneratedCall,
  ) {}

  /** The result, or `undefined` if the call must go the whole way. */
  check(data: unknown, settings: Settings, rules?: unknown): CallResult | undefined {
    if (settings !== this.settings || this.#revision !== revision.count) return undefined;
    return this.code(data, settings, data, rules);
  }
}
