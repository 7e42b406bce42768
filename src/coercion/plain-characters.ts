const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_OFFSET = 0xfee0;
// Invisible, and put around numbers by right-to-left locales and by copying from such pages.
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/**
 * Text as an ASCII keyboard would have typed it, without space around it. Unicode's own NFKC goes
 * too far: it would read `10²` as 102.
 */
export function plainCharacters(text: string): string {
  return text
    .replace(DIRECTION_MARKS, '')
    .replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replaceAll('\u2212', '-')
    .trim();
}
