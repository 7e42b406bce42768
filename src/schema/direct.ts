import { revision } from '../registry/revision.js';
import type { GeneratedCall } from './generate/generated.js';
import type { CallResult } from './result.js';
import { type Settings, withOneNow } from './settings.js';

/** Generated code that is all that a call needs, for as long as nothing changes. */
export class Direct<Answer = CallResult> {
  readonly #revision = revision.count;
  /** The settings themselves would keep one call's `deps` alive. */
  readonly #kin: object;

  constructor(
    settings: Settings,
    readonly code: GeneratedCall<Answer>,
  ) {
    this.#kin = settings.kin;
  }

  /** The result, or `undefined` if the call must go the whole way. */
  check(data: unknown, settings: Settings, rules?: unknown): Answer | undefined {
    if (settings.kin !== this.#kin || this.#revision !== revision.count) return undefined;
    if (settings.signal?.aborted) return undefined;
    return this.code(data, withOneNow(settings), data, rules);
  }
}
