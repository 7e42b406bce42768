import type { Fields } from '../values/kinds.js';
import { Conversion } from './conversion.js';
import { Definitions } from './definitions.js';
import { convertWhole, finish } from './document.js';
import { subjectOf } from './subject.js';
import type { JsonSchemaOptions } from './types.js';

const addressOf = (name: string) => `#/components/schemas/${name}`;

/** Describes many sets of rules for one OpenAPI document, in which they share their named parts. */
export class Components {
  readonly #definitions = new Definitions();

  constructor(readonly target: 'openapi-3.0' | 'openapi-3.1') {}

  /** The readable schema of plain rules or a schema: a `$ref`, if it has an `id` or recurses. */
  describe(rules: unknown, options: JsonSchemaOptions = {}): Fields {
    const conversion = this.#conversion(options);
    return finish(convertWhole(subjectOf(rules), options, conversion), conversion, addressOf);
  }

  /** What belongs under `components.schemas`, for all that has been described so far. */
  get schemas(): Record<string, Fields> {
    const conversion = this.#conversion({});
    const named = [...this.#definitions.nodes];
    return Object.fromEntries(
      named.map(([name, node]) => [name, finish(node, conversion, addressOf)]),
    );
  }

  #conversion(options: JsonSchemaOptions): Conversion {
    return new Conversion(
      { ...options, target: this.target, style: 'readable' },
      this.#definitions,
    );
  }
}
