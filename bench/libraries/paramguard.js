import { schema } from 'paramguard';
import { postingTo } from '../fastify-route.js';
import { revokedTokens } from '../inputs.js';
import { catching, guarding, outcomeOf, parsing, throughStandardSchema } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

function prepared(define, options) {
  const compiled = schema(define(), options);
  return (input) => outcomeOf(compiled.safeValidate(input));
}

export const styles = {
  prepared,
  converted: (define, market) =>
    prepared(define, { coerce: true, ...(market && { numberLocale: market.locale }) }),
  zoned: (define) => prepared(define, { timeZone: 'America/New_York' }),
  withDeps: (define) => prepared(define, { deps: { revokedTokens } }),
  standard: (define) => throughStandardSchema(schema(define())),
  guard: (define, unknown = 'keep') => guarding(schema(define(), { unknown }).is),
  parsed: (define, unknown) => parsing(schema(define(), { unknown }).validate),
  awaited(define) {
    const compiled = schema(define());
    return (input) => compiled.safeValidateAsync(input).then(outcomeOf);
  },
  fastify: (define) =>
    postingTo(schema(define()), { plugin: import('paramguard/fastify'), refusal: 422 }),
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
