import { schema } from 'paramguard';
import { accept, catching, messagesOf } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

function prepared(define, options) {
  const compiled = schema(define(), options);
  return (input) => {
    const result = compiled.safeValidate(input);
    return result.ok ? accept(result.output) : messagesOf(result.failures);
  };
}

export const styles = {
  prepared,
  coerced: (define) => prepared(define, { coerce: true, unknown: 'strip' }),
  thrown(define) {
    const compiled = schema(define());
    return catching(
      (input) => compiled.validate(input),
      (error) => error.failures,
    );
  },
};
