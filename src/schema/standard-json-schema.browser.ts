import { RuleError } from '../mistakes/rule-error.js';
import type { jsonSchemaOf as onServers } from './standard-json-schema.js';

function refuse(): never {
  throw new RuleError("in a browser, use toStandardJsonSchema from 'paramguard/json-schema'");
}

/** Few pages describe their rules, so they do not all carry the code for it. */
export const jsonSchemaOf: typeof onServers = () => ({ input: refuse, output: refuse });
