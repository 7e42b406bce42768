import { either } from './formatters.js';
import type { Reason } from './types.js';

/** One cause in the message of an `anyOf`. */
export interface Told {
  readonly cause: { readonly reason: string; readonly message: string };
  /** Whether it is about the value itself, not a part of it. */
  readonly isOwn: boolean;
  /** `undefined` for text of the user's own. */
  readonly wording: { readonly phrase: string } | undefined;
}

/** Phrases that name what a value may be, so that one opening can serve several of them. */
const NAMING = new Set([
  ...['string', 'number', 'integer', 'bigint', 'boolean', 'date', 'plainDate', 'array', 'object'],
  ...['isA', 'isEmail', 'isUrl', 'isUuid', 'isIp', 'arrayOfHashes', 'includedIn', 'equals'],
  ...['plainTime', 'file'],
]);

const MAX_SENTENCES = 5;

/** The reason or the whole sentence for an `anyOf`. `noMatch` is its usual reason. */
export function explain(told: readonly Told[], noMatch: string, tag: string): string | Reason {
  const hasReasons = told.every(({ cause, isOwn }) => isOwn && cause.reason !== cause.message);
  const texts = [...new Set(told.map(({ cause }) => (hasReasons ? cause.reason : cause.message)))];
  if (!hasReasons) {
    if (texts.length > MAX_SENTENCES) return { reason: noMatch };
    return texts.length === 1
      ? (texts[0] as string)
      : { reason: `${noMatch}: ${either(texts, tag)}` };
  }
  const areNames = told.every(({ wording }) => NAMING.has(wording?.phrase ?? ''));
  return {
    reason: areNames && texts.length > 1 ? withSharedWords(texts, tag) : either(texts, tag),
  };
}

/** "must be a string" and "must be an integer" as "must be a string or an integer". */
function withSharedWords(texts: readonly string[], tag: string): string {
  const sentences = texts.map((text) => text.split(' '));
  const [first] = sentences as [string[]];
  const shortest = Math.min(...sentences.map((words) => words.length));
  const isShared = (at: number) => sentences.every((words) => words.at(at) === first.at(at));
  let [start, end] = [0, 0];
  // Two words are the verb. What follows may be an article, or the start of a value.
  while (start < Math.min(2, shortest - 1) && isShared(start)) start++;
  // German and Dutch end with the verb.
  if (/^(?:de|nl)\b/i.test(tag) && start > 0 && start < shortest - 1 && isShared(-1)) end = 1;
  const middles = sentences.map((words) => words.slice(start, words.length - end).join(' '));
  return [...first.slice(0, start), either(middles, tag), ...first.slice(first.length - end)].join(
    ' ',
  );
}
