// The public functions that add to a validator. A page that imports none has only fixed registries.
import { catalogueOf } from '../messages/catalogue.js';
import type { Locale, Message } from '../messages/types.js';
import { argument, isMessage, isText } from '../mistakes/arguments.js';
import { isLanguageTag } from '../mistakes/intl-arguments.js';
import { checkArgument, checkOptions } from '../mistakes/options.js';
import { RuleError } from '../mistakes/rule-error.js';
import { Overrides } from '../registry/overrides.js';
import { customRule } from '../validators/custom.js';
import type { ValidatorFunction, ValidatorOptions } from '../validators/types.js';
import { isObject } from '../values/kinds.js';
import type { Additions } from './additions.js';
import { RESERVED_KEYS } from './rules/reserved.js';
import type { Validator } from './types/index.js';

const isRuleName = argument("a rule's name", (arg) => isText(arg) && arg !== '');

const isLocale = argument(
  'a locale: { tag, phrases }',
  (arg) => isObject(arg) && isLanguageTag(arg.tag) && isObject(arg.phrases),
);

export function addValidatorOn(additions: Additions) {
  return function addValidator(
    name: string,
    validate: ValidatorFunction<unknown>,
    options: ValidatorOptions<unknown> = {},
  ): () => void {
    checkArgument('addValidator', isRuleName, name);
    if (Object.hasOwn(RESERVED_KEYS, name)) {
      throw new RuleError(`${name} steers how a field is checked, and cannot be replaced`);
    }
    additions.customRules ??= new Overrides();
    const removeRule = additions.customRules.add(name, customRule(validate, options));
    const removeMessage = catalogueOf(additions.messages).setValidatorMessage(
      name,
      options.message,
    );
    additions.onRuleChange?.(name);
    return () => {
      removeRule();
      removeMessage();
      additions.onRuleChange?.(name);
    };
  } as Validator['addValidator'];
}

export function setMessageOn({ messages }: Additions): Validator['setMessage'] {
  return function setMessage(name: string, message: Message, options = {}) {
    checkArgument('setMessage', isRuleName, name);
    checkArgument('setMessage', isMessage, message);
    checkOptions(options, { locale: isLanguageTag });
    return catalogueOf(messages).setMessage(name, message, options.locale);
  };
}

export function addLocaleOn({ messages }: Additions): Validator['addLocale'] {
  return function addLocale(locale: Locale) {
    checkArgument('addLocale', isLocale, locale);
    return catalogueOf(messages).addLocale(locale);
  };
}
