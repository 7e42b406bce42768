// Providers compile a pattern with engines that are not JavaScript's.

/** An escape, the opening of a special group, a count, or any other character. */
const TOKEN = /\\[pPu]\{|\\[\s\S]|\(\?[\s\S]|\{\d+,?\d*\}|\[\^?\]|[\s\S]/g;

/** The tokens outside classes, and the escapes inside them. */
function tokensOf(pattern: string): string[] {
  let isInClass = false;
  return (pattern.match(TOKEN) ?? []).filter((token) => {
    const counts = !isInClass || token.startsWith('\\');
    isInClass = isInClass ? !/^(?:\[\^?|\(\?)?\]$/.test(token) : token === '[';
    return counts;
  });
}

/** Lookaround, named groups, backreferences, Unicode escapes in braces, and empty classes. */
const JAVASCRIPT_ONLY = /^(?:\(\?[^:]|\\[1-9k]|\\.\{|\[\^?\])$/;

/** Whether every provider's engine reads the pattern. */
export const isPortablePattern = (pattern: string): boolean =>
  !tokensOf(pattern).some((token) => JAVASCRIPT_ONLY.test(token));

/** Anthropic refuses "large ranges" and gives no number, so this is a cautious one of ours. */
const MAX_COUNT = 100;

const isLargeCount = (token: string) =>
  token.startsWith('{') && token.match(/\d+/g)?.some((count) => Number(count) > MAX_COUNT);

/** Whether the pattern is portable, and has neither a word boundary nor a large count. */
export const isSimplePattern = (pattern: string): boolean =>
  isPortablePattern(pattern) &&
  !tokensOf(pattern).some((token) => /^\\b$/i.test(token) || isLargeCount(token));
