const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|./gs;

/** Escapes and characters that flag `u` reads in another way. */
const READ_OTHERWISE = /\\[pP]|\\u\{|\\u[dD][89a-fA-F]|[\ud800-\udfff]/;

/** Whether a token can match half of a surrogate pair. */
const isWide = (token: string) => /^[.[]|^\\[SWD]/.test(token) && new RegExp(token).test('\ud83d');

const isLiteral = (token = '|') => !isWide(token) && !/^(?:[()|^$*+?{]|\\[bB\dk])/.test(token);

/**
 * Whether a pattern is sure to match the same text with flag `u`, under which JSON Schema reads
 * it. Without the flag, `.` and its kin count an emoji as two characters.
 */
export function ignoresUnicodeMode(source: string): boolean {
  if (READ_OTHERWISE.test(source) || source.includes('\\B')) return false;
  const tokens: string[] = source.match(TOKEN) ?? [];
  const wide = tokens.flatMap((token, at) => (isWide(token) ? [at] : []));
  if (wide.length === 0) return true;
  if (/\)\{|\(\?<?!|\(\?<=|\\[1-9k]/.test(source)) return false;
  // A run of any length is safe if it cannot share a pair with the next run.
  return wide.every((at, index) => {
    const repeat = tokens[at + 1];
    if (repeat === '*') return true;
    if (repeat !== '+') return false;
    const [next, after = ''] = tokens.slice(at + 2).filter((token) => token !== ')');
    return index === wide.length - 1 || (isLiteral(next) && !/[?*{]/.test(after));
  });
}
