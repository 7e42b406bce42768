import { styles as generated } from './paramguard.js';

export { shapes } from './paramguard.js';

export const styles = {
  prepared: (define) => generated.prepared(define, { codegen: false }),
  stripped: (define) => generated.prepared(define, { codegen: false, unknown: 'strip' }),
};
