import en from './locales/en.js';
import type { Template } from './template.js';

/** The built-in English. In a page it has only the phrases that the page's code names. */
export const ENGLISH: Record<string, Template> = Object.assign(Object.create(null), en.phrases);

/** The name of every phrase, in a page too. */
export const PHRASE_NAMES: readonly string[] = Object.keys(en.phrases);
