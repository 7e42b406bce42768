import { schema } from 'paramguard';
import { revokedTokens } from '../inputs.js';
import { outcomeOf } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

export const styles = {
  withDeps(define) {
    const compiled = schema(define());
    // Both objects are new in each call, as they are when they hold a request's transaction.
    return (input) => outcomeOf(compiled.safeValidate(input, { deps: { revokedTokens } }));
  },
};
