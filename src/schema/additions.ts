import { MessageRegistry } from '../messages/registry.js';
import type { Overrides } from '../registry/overrides.js';
import type { Rule } from '../validators/define.js';

/** The rules and messages that a program has given one validator. It needs no engine. */
export class Additions {
  readonly messages = new MessageRegistry();
  /** `undefined` until the first is added. */
  customRules: Overrides<Rule> | undefined = undefined;
  /** Set by the engine, if the program has one. */
  onRuleChange: ((name: string) => void) | undefined = undefined;
}

/** Those behind the top-level functions, which compiled schemas share. */
export const globalAdditions = new Additions();
