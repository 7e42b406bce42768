import { addLocale, schema } from 'paramguard';
import de from 'paramguard/locales/de';
import { outcomeOf } from '../outcome.js';
import { charge } from '../shapes/paramguard.js';

addLocale(de);

export const shapes = { charge };

export const styles = {
  prepared(define) {
    const compiled = schema(define());
    // The options are a new object in each call, as they are when the tag comes from a request.
    return (input) => outcomeOf(compiled.safeValidate(input, { locale: 'de' }));
  },
};
