import { safeValidate, validate } from 'paramguard';
import { accept, catching, messagesOf } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

const outcome = (result) => (result.ok ? accept(result.output) : messagesOf(result.failures));

function hoisted(define) {
  const rules = define();
  return (input) => outcome(safeValidate(input, rules));
}

export const styles = {
  prepared: hoisted,
  hoisted,
  inline: (define) => (input) => outcome(safeValidate(input, define())),
  thrown(define) {
    const rules = define();
    return catching(
      (input) => validate(input, rules),
      (error) => error.failures,
    );
  },
};
