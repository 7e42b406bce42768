import { isCode, isLineComment, type Token, tokenize } from './tokens.js';

const words = (list: string) => new Set(list.split(' '));
const JOIN_WORDS = words('LEFT RIGHT FULL INNER OUTER CROSS NATURAL JOIN');
const CLAUSE_WORDS = words(
  'SELECT FROM WHERE GROUP HAVING ORDER LIMIT OFFSET UNION INTERSECT EXCEPT VALUES SET RETURNING',
);
const OTHER_KEYWORDS = words(
  'ALL AND ANY AS ASC BY CONFLICT DEFAULT DELETE DESC DISTINCT DO IN INSERT INTO IS LATERAL NOT NOTHING NULL ON OR UPDATE',
);
const [CYAN, GREEN, YELLOW, GREY] = [36, 32, 33, 90];

/** Puts each clause on a line and indents subqueries. Only space between tokens changes. */
export function prettySql(sql: string, hasColour: boolean): string {
  const tokens = tokenize(sql);
  const code = tokens.filter(isCode).map(({ text }) => text.toUpperCase());
  /** For each open bracket, whether it holds a subquery. */
  const brackets: boolean[] = [];
  let [text, gap, index] = ['', '', -1];
  const newLine = () => `\n${'  '.repeat(brackets.filter(Boolean).length)}`;
  for (const token of tokens) {
    if (token.kind === 'space') {
      gap ||= ' ';
      continue;
    }
    if (isCode(token)) index++;
    const endsSubquery = token.text === ')' && brackets.pop();
    const isAtClauseLevel = token.kind === 'word' && brackets.at(-1) !== false;
    if (endsSubquery || (isAtClauseLevel && startsClause(code, index))) gap = newLine();
    if (text) text += gap;
    text += hasColour ? coloured(token) : token.text;
    if (token.text === '(') brackets.push(code[index + 1] === 'SELECT');
    gap = isLineComment(token) ? newLine() : '';
  }
  return text;
}

function startsClause(code: readonly string[], index: number): boolean {
  const [previous = '', word = '', next] = [code[index - 1], code[index], code[index + 1]];
  if (previous === '.' || previous === 'AS') return false;
  if (word === 'ON') return next === 'CONFLICT';
  if (word === 'FROM') return previous !== 'DELETE' && previous !== 'DISTINCT';
  if (word === 'GROUP') return next === 'BY';
  if (JOIN_WORDS.has(word)) return !JOIN_WORDS.has(previous) && (word === 'JOIN' || next !== '(');
  return CLAUSE_WORDS.has(word);
}

function coloured(token: Token): string {
  const colour = colourOf(token);
  return colour ? `\x1b[${colour}m${token.text}\x1b[39m` : token.text;
}

function colourOf({ kind, text }: Token): number | undefined {
  if (kind === 'comment') return GREY;
  if (kind === 'position') return YELLOW;
  if (kind === 'quoted') return text[0] === '"' ? undefined : GREEN;
  const word = text.toUpperCase();
  const isKeyword = CLAUSE_WORDS.has(word) || JOIN_WORDS.has(word) || OTHER_KEYWORDS.has(word);
  return isKeyword ? CYAN : undefined;
}
