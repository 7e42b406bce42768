import * as z from 'zod';
import * as plain from './zod.js';

// `z.compile` refuses a recursive schema.
export const shapes = { ...plain.shapes, tree: undefined };

// `strict` makes zod throw where it would quietly hand back the uncompiled schema.
const compiled = (define) => () => z.compile(define(), { strict: true });

export const styles = {
  prepared: (define) => plain.styles.prepared(compiled(define)),
  coerced: (define) => plain.styles.coerced(compiled(define)),
  stripped: (define) => plain.styles.stripped(compiled(define)),
  thrown: (define) => plain.styles.thrown(compiled(define)),
};
