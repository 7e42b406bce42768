import { RuleError } from '../../mistakes/rule-error.js';
import { describe } from '../../values/printable.js';

/** A piece of SQL. `parameter` is `$name`, and `position` is `$1`. */
export interface Token {
  readonly kind: 'space' | 'comment' | 'quoted' | 'word' | 'parameter' | 'position' | 'symbol';
  readonly text: string;
}

const LETTER = 'A-Za-z_\\u0080-\\uffff';
const NAME = `[${LETTER}][${LETTER}\\d]*`;
const TOKEN = new RegExp(
  [
    '(?<space>[ \\t\\n\\r\\f\\v]+)',
    '(?<comment>--[^\\n\\r]*)',
    `(?<opener>/\\*|[Ee]?'|"|\\$(?:${NAME})?\\$)`,
    `(?<word>[${LETTER}][${LETTER}\\d$]*)`,
    `(?<parameter>\\$${NAME})`,
    '(?<position>\\$\\d+)',
    '[^]',
  ].join('|'),
  'y',
);
const KINDS = ['space', 'comment', 'word', 'parameter', 'position'] as const;
/** A string goes on after a line break, and an E-string keeps its escapes when it does. */
const CONTINUATION = /[ \t\f]*(?:--[^\n\r]*)?[\n\r](?:[ \t\n\r\f\v]|--[^\n\r]*[\n\r])*'/y;

/** Splits SQL where PostgreSQL would, as far as quotes, comments and parameters go. */
export function tokenize(sql: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < sql.length; ) {
    TOKEN.lastIndex = at;
    const groups = TOKEN.exec(sql)?.groups ?? {};
    let end = TOKEN.lastIndex;
    let kind: Token['kind'] = KINDS.find((name) => groups[name]) ?? 'symbol';
    if (groups.opener) {
      kind = groups.opener === '/*' ? 'comment' : 'quoted';
      end = endOf(groups.opener, sql, end);
      if (end < 0) throw new RuleError(`${groups.opener} is never closed in: ${describe(sql)}`);
    }
    tokens.push({ kind, text: sql.slice(at, end) });
    at = end;
  }
  return tokens;
}

/** Whether a token means anything to the server. */
export const isCode = ({ kind }: Token): boolean => kind !== 'space' && kind !== 'comment';

/** Whether a token swallows the rest of its line. */
export const isLineComment = (token: Token | undefined): boolean =>
  token?.kind === 'comment' && token.text.startsWith('--');

function endOf(opener: string, sql: string, from: number): number {
  if (opener === '/*') return endOfComment(sql, from);
  if (opener[0] !== '$') return endOfQuote(sql, from, opener.slice(-1), opener.length === 2);
  const closer = sql.indexOf(opener, from);
  return closer < 0 ? -1 : closer + opener.length;
}

function endOfQuote(sql: string, from: number, quote: string, hasEscapes: boolean): number {
  for (let at = from; at < sql.length; at++) {
    if (hasEscapes && sql[at] === '\\') at++;
    else if (sql[at] === quote) {
      CONTINUATION.lastIndex = at + 1;
      if (sql[at + 1] === quote) at++;
      else if (quote === "'" && CONTINUATION.test(sql)) at = CONTINUATION.lastIndex - 1;
      else return at + 1;
    }
  }
  return -1;
}

function endOfComment(sql: string, from: number): number {
  for (let at = from, depth = 1; at < sql.length; at++) {
    const step = sql.startsWith('/*', at) ? 1 : sql.startsWith('*/', at) ? -1 : 0;
    if (step === 0) continue;
    depth += step;
    at++;
    if (depth === 0) return at + 1;
  }
  return -1;
}
