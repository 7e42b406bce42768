import { schema } from 'paramguard';
import { accept, catching, messagesOf } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

export const styles = {
  prepared(define) {
    const compiled = schema(define());
    return (input) => {
      const result = compiled.safeValidate(input);
      return result.ok ? accept(result.output) : messagesOf(result.failures);
    };
  },
  thrown(define) {
    const compiled = schema(define());
    return catching(
      (input) => compiled.validate(input),
      (error) => error.failures,
    );
  },
};
