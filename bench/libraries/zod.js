import { accept, catching, messagesOf } from '../outcome.js';

export * as shapes from '../shapes/zod.js';

const outcome = (result) =>
  result.success ? accept(result.data) : messagesOf(result.error.issues);

function hoisted(define) {
  const schema = define();
  return (input) => outcome(schema.safeParse(input));
}

export const styles = {
  prepared: hoisted,
  hoisted,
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
