const MAX_SHOWN_LENGTH = 100;

// Line breaks could forge a log line; the bidirectional controls could reorder one.
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const NOT_PLAIN_ASCII = /[^ -~]/;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const escapeControl = (control: string): string =>
  SHORT_ESCAPES[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text with its control characters escaped, so that it stays on one line. */
export const oneLine = (text: string): string =>
  NOT_PLAIN_ASCII.test(text) ? text.replace(CONTROLS, escapeControl) : text;

/** Someone else's text, made fit for a message: short, and on one line. */
export function printable(text: string): string {
  if (text.length <= MAX_SHOWN_LENGTH) return oneLine(text);
  const wholeCharacters = text.slice(0, MAX_SHOWN_LENGTH).replace(/[\ud800-\udbff]$/, '');
  return `${oneLine(wholeCharacters)}…`;
}

/** Any value as short text. Never throws, whatever the value. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return printable(value);
  if (typeof value === 'function') return value.name || 'a function';
  try {
    const isData = typeof value === 'object' && !(value instanceof RegExp);
    return printable(isData ? JSON.stringify(value) : String(value));
  } catch {
    return Array.isArray(value) ? 'an array' : 'an object';
  }
}
