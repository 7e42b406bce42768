import type { Fields } from '../values/kinds.js';
import { Conversion, type ConversionOptions } from './conversion.js';
import { Definitions } from './definitions.js';
import { convertWhole, finish } from './document.js';
import { subjectOf } from './subject.js';

const addressOf = (name: string) => `#/components/schemas/${name}`;

/** Describes many sets of rules for one OpenAPI document, in which they share their named parts. */
export class Components {
  readonly #definitions: Definitions;
  readonly #finished: Record<string, Fields> = Object.create(null);

  /** No name that is made up, such as `GiftOutput`, will be one of `spared`. */
  constructor(
    readonly target: 'openapi-3.0' | 'openapi-3.1',
    spared: readonly string[] = [],
  ) {
    this.#definitions = new Definitions(true, spared);
  }

  /** Each `id` that has been met so far. */
  get ids(): string[] {
    return this.#definitions.ids;
  }

  /** The readable schema of plain rules or a schema: a `$ref`, if it has an `id` or recurses. */
  describe(rules: unknown, given: ConversionOptions = {}): Fields {
    const { isOneText: _, ...options } = given;
    const conversion = this.#conversion(given);
    return finish(convertWhole(subjectOf(rules), options, conversion), conversion, addressOf);
  }

  /** What belongs under `components.schemas`, for all that has been described so far. Not a copy. */
  get schemas(): Record<string, Fields> {
    const conversion = this.#conversion({});
    for (const [name, node] of this.#definitions.nodes) {
      this.#finished[name] ??= finish(node, conversion, addressOf);
    }
    return this.#finished;
  }

  #conversion(options: ConversionOptions): Conversion {
    return new Conversion(
      { ...options, target: this.target, style: 'readable' },
      this.#definitions,
    );
  }
}
