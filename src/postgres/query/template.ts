import { RuleError, wrongArgument } from '../../mistakes/rule-error.js';
import { BoundedCache } from '../../values/bounded-cache.js';
import { isObject } from '../../values/kinds.js';
import { describe } from '../../values/printable.js';
import { type Fragment, isSubquery, keep, operand } from './fragment.js';
import { isCode, isLineComment, type Token, tokenize } from './tokens.js';

/** The values of the `$name` parameters in a piece of SQL. A select nests as a subquery. */
export type Params = Readonly<Record<string, unknown>>;

/** Pieces of SQL, perhaps followed by the values of their `$name` parameters. */
export type SqlList<Item = string> = Item[] | [Item, ...Item[], Params];

/** A `$name`, and the SQL between it and the one before. */
interface Slot {
  readonly name: string;
  readonly before: string;
  /** `before` as it reads if the value is a list: `IN (` has become `= ANY (`. */
  readonly beforeList: string;
}

/** The programmer's SQL, split at its parameters. */
export interface Template {
  readonly slots: readonly Slot[];
  readonly tail: string;
  /** Gives `tail`. Made once, since most clauses have no parameters. */
  readonly constant: Fragment;
  readonly hasPositions: boolean;
  /** Why this cannot be one clause of a statement. */
  readonly flaw: string | undefined;
}

const NO_PARAMS: Params = {};
const MAX_CACHED_LENGTH = 4000;
const cache = new BoundedCache<string, Template>(1000);

const parseText = (sql: string): Template => parse(tokenize(sql));

export function templateOf(method: string, sql: unknown): Template {
  if (typeof sql !== 'string') throw new RuleError(wrongArgument(method, 'SQL text', sql));
  return sql.length <= MAX_CACHED_LENGTH ? cache.get(sql, parseText) : parseText(sql);
}

/** One clause of the programmer's SQL, with its parameters. */
export function sqlClause(method: string, sql: unknown, params?: unknown): Fragment {
  const template = templateOf(method, sql);
  if (template.flaw) throw new RuleError(`${method} was given ${template.flaw}: ${describe(sql)}`);
  return fill(method, template, params);
}

export function fill(method: string, template: Template, params: unknown = NO_PARAMS): Fragment {
  const { slots, tail } = template;
  if (!isObject(params)) throw new RuleError(wrongArgument(method, 'values by name', params));
  if (slots.length === 0) return template.constant;
  const kept = new Map<string, unknown>();
  for (const { name } of slots) {
    if (!Object.hasOwn(params, name)) throw new RuleError(`${method} has no value for $${name}`);
    if (!kept.has(name)) kept.set(name, keep(`$${name}`, params[name]));
  }
  return (values) => {
    // One placeholder for a name, so that a type which one use shows holds for the others.
    const written = new Map<string, string>();
    let text = '';
    for (const { name, before, beforeList } of slots) {
      const value = kept.get(name);
      if (!written.has(name)) written.set(name, operand(values, value));
      text += (Array.isArray(value) ? beforeList : before) + written.get(name);
    }
    return text + tail;
  };
}

/** Reads arguments that are pieces of SQL, perhaps followed by the parameters of them all. */
export function sqlList(
  method: string,
  args: readonly unknown[],
  read: (method: string, item: unknown, params: unknown) => Fragment = sqlClause,
): Fragment[] {
  const last = args.at(-1);
  const params = args.length > 1 && isObject(last) && !isSubquery(last) ? last : undefined;
  return (params ? args.slice(0, -1) : args).map((item) => read(method, item, params));
}

function parse(tokens: readonly Token[]): Template {
  const slots: Slot[] = [];
  const code = tokens.filter(isCode);
  let pending: Token[] = [];
  let index = -1;
  for (const token of tokens) {
    if (isCode(token)) index++;
    if (token.kind !== 'parameter') {
      pending.push(token);
      continue;
    }
    const before = textOf(pending);
    const beforeList = listForm(pending, code, index) ?? before;
    slots.push({ name: token.text.slice(1), before, beforeList });
    pending = [];
  }
  const hasPositions = code.some(({ kind }) => kind === 'position');
  const tail = textOf(pending) + (isLineComment(tokens.at(-1)) ? '\n' : '');
  return {
    slots,
    tail,
    constant: () => tail,
    hasPositions,
    flaw: hasPositions ? 'a numbered parameter in place of a $name' : flawOf(code),
  };
}

const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

/** A list is bound as one array, so it may be empty or of any length. */
function listForm(pending: Token[], code: readonly Token[], index: number): string | undefined {
  const reads = (offset: number, text: string) => code[index + offset]?.text.toUpperCase() === text;
  if (!reads(-2, 'IN') || !reads(-1, '(') || !reads(1, ')')) return undefined;
  const isNegated = reads(-3, 'NOT');
  const start = pending.indexOf(code[index - (isNegated ? 3 : 2)] as Token);
  const left = textOf(pending.slice(0, start));
  return `${left}${left.endsWith(' ') ? '' : ' '}${isNegated ? '<> ALL' : '= ANY'} (`;
}

function flawOf(code: readonly Token[]): string | undefined {
  if (code.length === 0) return 'no SQL';
  let depth = 0;
  for (const { text } of code) {
    if (text === ';') return 'a semicolon';
    if (text === '(') depth++;
    if (text === ')' && --depth < 0) break;
  }
  return depth === 0 ? undefined : 'unbalanced brackets';
}
