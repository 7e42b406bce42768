import { either, isFunction, isLiteralObject, isTrue, oneOf } from '../mistakes/arguments.js';
import { isBlank, isBlankText } from '../values/blank.js';
import { VISIBLE_TEXT } from '../values/blank-patterns.js';
import { isMissing } from '../values/kinds.js';
import { type Condition, isMet } from './condition.js';
import { defineRule, passesAlways } from './define.js';

// Both cases are spelt out, because a pattern in JSON Schema has no flags.
const YES = /^(?:1|[Tt](?:[Rr][Uu][Ee])?|[Yy](?:[Ee][Ss])?|[Oo][Nn])$/;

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
  isAboutContent: true,
  accepts: oneOf(true, 'optional'),
  demands: (level: true | 'optional') => level === true,
  test: (value, level) => level === 'optional' || !isBlank(value),
  phrase: (_, value) => (isMissing(value) ? 'required' : 'notBlank'),
  jsonSchema: (level) =>
    level === true ? { pattern: VISIBLE_TEXT, minItems: 1, minProperties: 1 } : {},
});

export const notBlank = defineRule({
  accepts: isTrue,
  test: (value) => typeof value === 'string' && !isBlankText(value),
  phrase: (_, value) => (isBlank(value) ? 'notBlank' : 'string'),
  jsonSchema: () => ({ type: 'string', pattern: VISIBLE_TEXT }),
});

export const accepted = defineRule({
  accepts: isTrue,
  demands: () => true,
  test: (value) => (typeof value === 'string' ? YES.test(value) : value === true || value === 1),
  jsonSchema: () => ({ anyOf: [{ enum: [true, 1] }, { type: 'string', pattern: YES.source }] }),
});
