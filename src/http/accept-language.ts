// Browsers send a handful of languages. These bound the work that a header can cause.
const MAX_LENGTH = 1024;
const MAX_WANTED = 16;

const ENTRY = /^(\*|[a-z]{1,8}(?:[-_][a-z\d]{1,8}){0,7})(?:\s*;\s*q=([01](?:\.\d*)?|\.\d+))?$/;

/** The language ranges of a request, in lower case. */
export interface LanguagePreferences {
  /** Best first. May hold `*`. */
  readonly wanted: readonly string[];
  /** Those with `q=0`. */
  readonly refused: readonly string[];
}

// Most clients send one of a few headers.
const MAX_REMEMBERED = 64;
const remembered = new Map<string, LanguagePreferences>();

/** Reads `Accept-Language`, skipping malformed entries. */
export function readAcceptLanguage(header: string): LanguagePreferences {
  if (header.length > MAX_LENGTH) return parse(header);
  let preferences = remembered.get(header);
  if (!preferences) {
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    preferences = parse(header);
    remembered.set(header, preferences);
  }
  return preferences;
}

function parse(header: string): LanguagePreferences {
  const texts = header.slice(0, MAX_LENGTH).toLowerCase().split(',');
  // The entry that was cut may have lost its `q=0`.
  if (header.length > MAX_LENGTH) texts.pop();
  const entries = texts.flatMap((text) => {
    const [, range, weight = '1'] = ENTRY.exec(text.trim()) ?? [];
    const quality = Number(weight);
    return range && quality <= 1 ? { range: range.replaceAll('_', '-'), quality } : [];
  });
  return {
    wanted: entries
      .filter(({ quality }) => quality > 0)
      .sort((first, second) => second.quality - first.quality)
      .slice(0, MAX_WANTED)
      .map(({ range }) => range),
    refused: entries.filter(({ quality }) => quality === 0).map(({ range }) => range),
  };
}
