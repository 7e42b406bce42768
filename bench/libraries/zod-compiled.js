import * as z from 'zod';
import { guarding, parsing, throughStandardSchema } from '../outcome.js';
import * as plain from './zod.js';

// `z.compile` refuses a recursive schema.
export const shapes = { ...plain.shapes, tree: undefined };

// `strict` makes zod throw where it would quietly hand back the uncompiled schema.
const compiled = (define) => () => z.compile(define(), { strict: true });

export const styles = {
  prepared: (define) => plain.styles.prepared(compiled(define)),
  coerced: (define) => plain.styles.coerced(compiled(define)),
  stripped: (define) => plain.styles.stripped(compiled(define)),
  converted: (define) => plain.styles.prepared(compiled(define)),
  standard: (define) => throughStandardSchema(compiled(define)()),
  parsed(define) {
    const schema = compiled(define)();
    return parsing((input) => schema.parse(input));
  },
  guard(define) {
    const schema = compiled(define)();
    return guarding((input) => z.validate(schema, input));
  },
  thrown: (define) => plain.styles.thrown(compiled(define)),
};
