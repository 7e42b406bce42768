import { either, isFunction, isLiteralObject, isTrue, oneOf } from '../mistakes/arguments.js';
import { isBlank, isBlankText } from '../values/blank.js';
import { isMissing } from '../values/kinds.js';
import { type Condition, isMet } from './condition.js';
import { defineRule, passesAlways } from './define.js';

const YES: readonly unknown[] = [true, 1, '1', 'true', 'yes', 'on'];

export const required = defineRule({
  accepts: isTrue,
  demands: () => true,
  test: (value) => !isMissing(value),
  specialize: () => passesAlways,
  jsonSchema: () => ({}),
});

export const requiredIf = defineRule<Condition>({
  accepts: either(isLiteralObject, isFunction),
  readsSiblings: true,
  demands: isMet,
  test: (value) => !isMissing(value),
  phrase: 'required',
});

export const absent = defineRule({
  accepts: isTrue,
  test: isMissing,
  jsonSchema: () => ({ not: {} }),
});

export const presence = defineRule({
  accepts: oneOf(true, 'optional'),
  demands: (level: true | 'optional') => level === true,
  test: (value, level) => level === 'optional' || !isBlank(value),
  phrase: (_, value) => (isMissing(value) ? 'required' : 'notBlank'),
  jsonSchema: (level) => (level === true ? { pattern: '\\S', minItems: 1, minProperties: 1 } : {}),
});

export const notBlank = defineRule({
  accepts: isTrue,
  test: (value) => typeof value === 'string' && !isBlankText(value),
  phrase: (_, value) => (isBlank(value) ? 'notBlank' : 'string'),
  jsonSchema: () => ({ type: 'string', pattern: '\\S' }),
});

export const accepted = defineRule({
  accepts: isTrue,
  demands: () => true,
  test: (value) => YES.includes(value),
  jsonSchema: () => ({ enum: [...YES] }),
});
