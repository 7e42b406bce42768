import { documentOf, type Subject } from './document.js';
import { hoistableOf } from './hoistable.js';
import { isModelTarget } from './models/subsets.js';
import type { JsonSchemaOptions } from './types.js';

export interface ConverterRequest {
  readonly target: string;
  readonly libraryOptions?: object | undefined;
}

/** The `jsonSchema` of a Standard JSON Schema. Settings are asked for late, as `configure` may change them. */
export function standardConverters(subjectOf: () => Subject, defaults: JsonSchemaOptions) {
  const converter =
    (io: 'input' | 'output') =>
    ({ target: asked, libraryOptions }: ConverterRequest) => {
      // Libraries ask for a draft, of which this target is a part.
      const target = isModelTarget(defaults.target) ? defaults.target : asked;
      const options = { ...defaults, ...libraryOptions, target, io } as JsonSchemaOptions;
      // NestJS asks for OpenAPI 3.0, and moves the named parts to the components of its document.
      const isHoisted = target === 'openapi-3.0' && options.location === undefined;
      return (isHoisted ? hoistableOf : documentOf)(subjectOf(), options);
    };
  return { input: converter('input'), output: converter('output') };
}
