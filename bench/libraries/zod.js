import * as z from 'zod';
import { afterOtherRuleSets } from '../other-rule-sets.js';
import { accept, catching, messagesOf } from '../outcome.js';

export * as shapes from '../shapes/zod.js';

const outcome = (result) =>
  result.success ? accept(result.data) : messagesOf(result.error.issues);

function prepared(define) {
  const schema = define();
  return (input) => outcome(schema.safeParse(input));
}

const vocabulary = {
  integer: (min) => z.int().min(min),
  number: (max) => z.number().max(max),
  text: (maxLength) => z.string().max(maxLength),
  pattern: (format) => z.string().regex(format),
  choice: z.enum,
  boolean: z.boolean,
  list: z.array,
  object: z.object,
  required: (schema) => schema,
  optional: z.optional,
  root: z.object,
};

export const styles = {
  prepared,
  crowded: afterOtherRuleSets(vocabulary, prepared),
  coerced: prepared,
  stripped: prepared,
  // Generating code for a schema that is used once is wasted, so zod is told not to.
  inline: (define) => (input) => outcome(define().safeParse(input, { jitless: true })),
  thrown(define) {
    const schema = define();
    return catching(
      (input) => schema.parse(input),
      (error) => error.issues,
    );
  },
};
