// Express 4 puts a path into a regular expression nearly as it is, so the path may use that syntax.
import { ANY_TEXT, followedBy, orNothing, type Pieces } from './pieces.js';

const CAPTURES = /\\.|\[(?:\\.|[^\]])*\]|(\((?!\?)|\*)/g;

class Reader {
  #rest: string;
  /** Wildcards and groups have numbers for names, in one series. */
  #unnamed = 0;

  constructor(path: string) {
    this.#rest = path;
  }

  /** Reads up to the end of the path or of an alternative. */
  sequence(): Pieces[] {
    let all: Pieces[] = [[]];
    while (/^[^|)]/.test(this.#rest)) {
      const choices = this.#atom();
      all = followedBy(all, this.#take(/^\?/) ? orNothing(choices) : choices);
    }
    return all;
  }

  get isDone(): boolean {
    return this.#rest === '';
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.#rest);
    this.#rest = this.#rest.slice(found?.[0].length ?? 0);
    return found;
  }

  #atom(): Pieces[] {
    // A `?` after a parameter takes the slash or dot before it along.
    const [, lead = '', name] = this.#take(/^(\/?\.?):(\w+)/) ?? [];
    if (name) return this.#parameter(lead, name);
    if (this.#take(/^\*/)) return [[this.#wildcard()]];
    // A group that follows a slash captures nothing.
    if (this.#take(/^\/(?=\()/)) return this.#afterSlash();
    if (this.#rest.startsWith('(')) return this.#group(true);
    const [, plain, escaped] = this.#take(/^(?:([^\\+?[\]{}^$])|\\(\W)|\\?.)/s) ?? [];
    return [[plain ?? escaped]];
  }

  #wildcard = () => ({ name: String(this.#unnamed++), pattern: ANY_TEXT });

  #parameter(lead: string, name: string): Pieces[] {
    const source = this.#rest.startsWith('(') ? this.#parenthesized() : undefined;
    this.#unnamed += [...(source ?? '').matchAll(CAPTURES)].filter(([, opens]) => opens).length;
    const own = [lead, { name, pattern: source === '*' ? ANY_TEXT : source }];
    return this.#take(/^\*/) ? followedBy([own], orNothing([[this.#wildcard()]])) : [own];
  }

  #afterSlash(): Pieces[] {
    const choices = this.#group(false);
    return followedBy([['/']], this.#take(/^\?/) ? orNothing(choices) : choices);
  }

  /** A group of plain alternatives is spelled out. Any other is a parameter, if it captures. */
  #group(mayCapture: boolean): Pieces[] {
    const start = this.#rest;
    const name = !this.#take(/^\(\?:/) && this.#take(/^\(/) && mayCapture && `${this.#unnamed++}`;
    const choices = this.sequence();
    while (this.#take(/^\|/)) choices.push(...this.sequence());
    this.#take(/^\)/);
    if (!name || choices.every((pieces) => !pieces.includes(undefined))) return choices;
    this.#rest = start;
    return [[{ name, pattern: this.#parenthesized() }]];
  }

  /** The text inside the parentheses that come next. */
  #parenthesized(): string {
    let text = '';
    let depth = 0;
    do {
      const [token = ')'] = this.#take(/^(?:\\.|\[(?:\\.|[^\]])*\]|.)/s) ?? [];
      depth += Number(token === '(') - Number(token === ')');
      text += token;
    } while (depth > 0);
    return text.slice(1, -1);
  }
}

/** Each way to read a path of Express 4. */
export function readExpress4(path: string): Pieces[] {
  const reader = new Reader(path);
  const all = reader.sequence();
  return reader.isDone ? all : [[undefined]];
}
