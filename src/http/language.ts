import { catalogueOf } from '../messages/catalogue.js';
import { fallbackTags } from '../messages/tags.js';
import { rewordFailure, wordingOf } from '../schema/errors/failure.js';
import { linesOf, ValidationError } from '../schema/errors/validation-error.js';
import { readAcceptLanguage } from './accept-language.js';

/** What an answer tells of an error. */
type ErrorContent = Pick<ValidationError, 'message' | 'failures' | 'truncated'>;

/** The error in the best added language that the client accepts, or else as it is. */
export function inAcceptedLanguage(
  error: ValidationError,
  acceptLanguage: string,
): { error: ErrorContent; language?: string } {
  if (acceptLanguage === '') return { error };
  const { wanted, refused } = readAcceptLanguage(acceptLanguage);
  // The most specific range that covers a tag decides on it.
  const isRefused = (tag: string) => {
    const range = fallbackTags(tag).find((name) => wanted.includes(name) || refused.includes(name));
    return range !== undefined && refused.includes(range);
  };
  for (const range of wanted) {
    if (range === '*') break;
    const language = languageServing(error, range);
    if (language === undefined || isRefused(language)) continue;
    const localized = inLanguage(error, range);
    // Text that the application wrote is in a language that we do not know.
    const isOurs = error.failures.some(wordingOf) || localized.message !== error.message;
    return isOurs ? { error: localized, language } : { error };
  }
  return { error };
}

/** What `localize` would tell, without the cost of a second error and its stack. */
function inLanguage(error: ValidationError, range: string): ErrorContent {
  // A subclass may have a way of its own, and another installed copy has its own locales.
  if (error.localize !== ValidationError.prototype.localize) return error.localize(range);
  const failures = error.failures.map((failure) => rewordFailure(failure, range));
  return { message: linesOf(failures), failures, truncated: error.truncated };
}

function languageServing(error: ValidationError, range: string): string | undefined {
  for (const failure of error.failures) {
    const messages = wordingOf(failure)?.messages;
    const locale = messages && catalogueOf(messages).localesFor(range)[0];
    if (locale) return locale.tag;
  }
  return error.failures.some(wordingOf) ? undefined : probeLanguage(error, range);
}

/** Another installed copy keeps its locales to itself, but shows whether a language changes its text. */
function probeLanguage(error: ValidationError, range: string): string | undefined {
  const primary = fallbackTags(range).at(-1);
  if (primary === 'en') return 'en';
  return error.localize(range).message === error.localize('en').message ? undefined : primary;
}
