import { schema } from 'paramguard';
import { catching, outcomeOf } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

function prepared(define, options) {
  const compiled = schema(define(), options);
  return (input) => outcomeOf(compiled.safeValidate(input));
}

export const styles = {
  prepared,
  coerced: (define) => prepared(define, { coerce: true, unknown: 'strip' }),
  stripped: (define) => prepared(define, { unknown: 'strip' }),
  thrown(define) {
    const compiled = schema(define());
    return catching(
      (input) => compiled.validate(input),
      (error) => error.failures,
    );
  },
};
