import type { Fields } from '../../values/kinds.js';
import type { Settings } from '../settings.js';
import { allowsCodegen, type Compiled, compile, variantOf } from './compile.js';

// Option `context` may come from outside, so the number of variants has a bound.
const MAX_VARIANTS = 32;

/** The generated functions of one schema, each made when its options are first used. */
export class CompiledVariants {
  readonly #rules: Fields;
  readonly #variants = new Map<string, Compiled | undefined>();

  constructor(rules: Fields) {
    this.#rules = rules;
  }

  for(settings: Settings): Compiled | undefined {
    if (!allowsCodegen(settings)) return undefined;
    const variant = variantOf(settings);
    if (!this.#variants.has(variant) && this.#variants.size < MAX_VARIANTS) {
      this.#variants.set(variant, compile(this.#rules, settings));
    }
    return this.#variants.get(variant);
  }
}
