import { isText } from '../values/arguments.js';
import { checkArgument } from '../values/options.js';
import { Overrides } from '../values/overrides.js';
import { RuleError, unknownName } from '../values/rule-error.js';
import en from './locales/en.js';
import { areSiblings, fallbackTags } from './tags.js';
import { isTemplate, type Template } from './template.js';
import type { Locale, Message, Phrase } from './types.js';

// Neither is a language tag, so they share the tags' namespace.
const EVERY_LANGUAGE = '*';
const FROM_VALIDATOR = '+';

const entryName = (rule: string, tag: string) => `${tag} ${rule}`;

const isPhrase = (name: string): name is Phrase => Object.hasOwn(en.phrases, name);

/** A copy, so that a mistake shows when the locale is added, and not when some data fails. */
function checkedLocale({ tag, phrases }: Locale): Locale {
  const copy: Partial<Record<Phrase, Template>> = {};
  for (const [name, template] of Object.entries(phrases)) {
    if (!isPhrase(name)) throw new RuleError(unknownName('phrase', name, Object.keys(en.phrases)));
    if (template === undefined) continue;
    checkArgument(`phrase ${name}`, isTemplate, template);
    copy[name] = typeof template === 'string' ? template : { ...template };
  }
  return { tag, phrases: copy };
}

/** Custom messages and locales, and the order in which they are tried. */
export class MessageRegistry {
  readonly #messages = new Overrides<{ rule: string; message: Message | undefined }>();
  readonly #locales: Overrides<Locale>;

  constructor(locales = new Overrides<Locale>([['en', en]])) {
    this.#locales = locales;
  }

  /** A registry with the same locales, that gives only their wording. */
  withoutCustomMessages(): MessageRegistry {
    return new MessageRegistry(this.#locales);
  }

  setMessage(rule: string, message: Message, tag = EVERY_LANGUAGE): () => void {
    return this.#messages.add(entryName(rule, fallbackTags(tag)[0] as string), { rule, message });
  }

  /** Sets the message given to `addValidator`, which yields to every `setMessage`. */
  setValidatorMessage(rule: string, message: Message | undefined): () => void {
    return this.#messages.add(entryName(rule, FROM_VALIDATOR), { rule, message });
  }

  addLocale(locale: Locale): () => void {
    return this.#locales.add(locale.tag.toLowerCase(), checkedLocale(locale));
  }

  /** The added locales that serve a tag, nearest first. Failing those, `pt-BR` serves `pt`. */
  localesFor(tag: string): Locale[] {
    const added = this.#locales.current;
    if (tag === 'en') return [added.get(tag) as Locale];
    checkArgument('locale', isText, tag);
    const tags = fallbackTags(tag);
    const found = tags.flatMap((fallback) => added.get(fallback) ?? []);
    if (found.length > 0) return found;
    return [...added].flatMap(([name, locale]) =>
      areSiblings(tags[0] as string, name) ? locale : [],
    );
  }

  /** The built-in wording nearest to these locales. */
  template(locales: readonly Locale[], phrase: string): Template | undefined {
    if (!isPhrase(phrase)) return undefined;
    for (const locale of locales) {
      const template = locale.phrases[phrase];
      if (template !== undefined) return template;
    }
    return this.#locales.current.get('en')?.phrases[phrase] ?? en.phrases[phrase];
  }

  /** The custom message for a rule. An English one serves other languages only as a last resort. */
  customMessage(rule: string, tag: string, isTranslated: boolean): Message | undefined {
    const messages = this.#messages.current;
    if (messages.size === 0) return undefined;
    // `*` is a common `Accept-Language`, and must not be taken for one of the marks above.
    const requested = fallbackTags(tag).filter((name) => /^[a-z]/.test(name));
    const serving = this.localesFor(tag).map((locale) => locale.tag.toLowerCase());
    const tags = [...requested, ...serving, EVERY_LANGUAGE, FROM_VALIDATOR];
    if (!isTranslated) tags.splice(-2, 0, 'en');
    for (const candidate of tags) {
      const message = messages.get(entryName(rule, candidate))?.message;
      if (message !== undefined) return message;
    }
    return undefined;
  }

  /** Every custom message, of any language, with its rule. */
  customMessages(): { rule: string; message: Message | undefined }[] {
    return [...this.#messages.current.values()];
  }
}
