import { unknownName } from '../../mistakes/rule-error.js';
import type * as full from './unknown-rule.js';

/** A page's visitors have no use for a guess at what its author meant. */
export const unknownRule: typeof full.unknownRule = (name) => unknownName('rule', name, []);
