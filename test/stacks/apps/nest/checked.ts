import type { PipeTransform } from '@nestjs/common';
import type { Schema } from 'paramguard';

export const checked = (rules: Schema): PipeTransform => ({
  transform: (value) => rules.validateAsync(value),
});
