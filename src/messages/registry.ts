import { Overrides } from '../values/overrides.js';
import { ENGLISH_PHRASES } from './phrases.js';
import type { Locale, Message, Phrase, Template } from './types.js';

export const ENGLISH: Locale = { tag: 'en', phrases: ENGLISH_PHRASES };

// Neither is a language tag, so they share the tags' namespace.
const EVERY_LANGUAGE = '*';
const FROM_VALIDATOR = '+';

const entryName = (rule: string, tag: string) => `${tag} ${rule}`;

/** `de-at`, then `de`. Tags are compared in lower case. */
function fallbackTags(tag: string): string[] {
  const subtags = tag.toLowerCase().split(/[-_]/, 8);
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}

/** Custom messages and locales, and the order in which they are tried. */
export class MessageRegistry {
  readonly #messages = new Overrides<{ rule: string; message: Message | undefined }>();
  readonly #locales: Overrides<Locale>;

  constructor(locales = new Overrides<Locale>([['en', ENGLISH]])) {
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
    return this.#locales.add(locale.tag.toLowerCase(), locale);
  }

  /** The added locales that serve a tag, nearest first. `pt` is also served by `pt-BR`. */
  localesFor(tag: string): Locale[] {
    const added = this.#locales.current;
    if (tag === 'en') return [added.get(tag) as Locale];
    const found = fallbackTags(tag).flatMap((fallback) => added.get(fallback) ?? []);
    if (found.length > 0) return found;
    const prefix = `${tag.toLowerCase()}-`;
    return [...added].flatMap(([name, locale]) => (name.startsWith(prefix) ? locale : []));
  }

  /** The built-in wording nearest to these locales. */
  template(locales: readonly Locale[], phrase: string): Template | undefined {
    if (!Object.hasOwn(ENGLISH_PHRASES, phrase)) return undefined;
    for (const locale of locales) {
      const template = locale.phrases[phrase as Phrase];
      if (template !== undefined) return template;
    }
    return (
      this.#locales.current.get('en')?.phrases[phrase as Phrase] ??
      ENGLISH.phrases[phrase as Phrase]
    );
  }

  /** The custom message for a rule. An English one serves other languages only as a last resort. */
  customMessage(rule: string, tag: string, isTranslated: boolean): Message | undefined {
    const messages = this.#messages.current;
    if (messages.size === 0) return undefined;
    const tags = [...fallbackTags(tag), EVERY_LANGUAGE, FROM_VALIDATOR];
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
