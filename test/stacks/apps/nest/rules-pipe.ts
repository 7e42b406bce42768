import { StandardSchemaValidationPipe } from '@nestjs/common';
import type { Schema } from 'paramguard';

export class RulesPipe extends StandardSchemaValidationPipe {
  override async validate<T>(value: unknown, schema: Schema, options?: Record<string, unknown>) {
    if (schema['~standard'].vendor !== 'paramguard') {
      return super.validate<T>(value, schema, options);
    }
    return { value: (await schema.validateAsync(value)) as T };
  }
}
