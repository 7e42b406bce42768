// The one set of rules, for both the browser and the server.
import { addLocale, schema } from 'paramguard/lite';
import de from 'paramguard/locales/de';
import fr from 'paramguard/locales/fr';
import ja from 'paramguard/locales/ja';
import { texts } from './texts.js';

for (const locale of [de, fr, ja]) addLocale(locale);

const rules = {
  campaign: { required: true, type: 'string', includedIn: ['library', 'garden', 'roof'] },
  amount: { required: true, type: 'number', min: 1, max: 10_000, multipleOf: 0.01 },
  name: { required: true, type: 'string', trim: true, maxLength: 80 },
  email: { required: true, type: 'string', trim: true, isEmail: true },
  news: { type: 'boolean', default: false },
};

function schemaFor(language) {
  const text = texts[language];
  const messages = { multipleOf: text.wholeCents, isEmail: text.emailShape };
  const labelled = Object.entries(rules).map(([key, field]) => [
    key,
    { ...field, label: text[key], messages },
  ]);
  return schema(Object.fromEntries(labelled), {
    locale: language,
    numberLocale: language,
    coerce: true,
    unknown: 'strip',
    bail: true,
  });
}

export const languages = Object.keys(texts);

/** A schema for each language, with its labels, its messages and its way of writing numbers. */
export const donation = Object.fromEntries(languages.map((tag) => [tag, schemaFor(tag)]));
