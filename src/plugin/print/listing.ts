// The text of one schema's plans. What is used once is written where it is used, and the rest is named.
import { NotCompilable } from './not-compilable.js';

// Rules that a function makes anew at each level have no end.
const MAX_DEFINITIONS = 20_000;

/** Stands for a definition until it is known how often that is used. Text is printed without this character. */
const REFERENCE = /\0(\d+)\0/g;
/** The same, or the parameter of a function from `around`. */
const MARKS = /\0(\d+)\0|\0\((\d+)\)/g;

const idsIn = (text: string): number[] =>
  Array.from(text.matchAll(REFERENCE), ([, id]) => Number(id));

export class Listing {
  readonly imports = new Set<string>();
  /** What must run before the nodes are made. */
  readonly preludes = new Set<string>();
  readonly #ids = new Map<object, number>();
  /** In an order in which each comes after all that it needs at once. */
  readonly #texts = new Map<number, string>();
  /** By the id of its argument: the body of each function from `around`. */
  readonly #bodies = new Map<number, string>();
  readonly #postponed: (() => void)[] = [];

  constructor(readonly prefix: string) {}

  /** An export of `paramguard/compiled`. */
  use(name: string): string {
    this.imports.add(name);
    return this.prefix + name;
  }

  /** Arguments that are `undefined` take their defaults. */
  call(name: string, ...args: (string | undefined)[]): string {
    return `${this.use(name)}(${listed(args)})`;
  }

  /** An expression for a thing, which `print` writes only the first time. */
  once(thing: object, print: () => string): string {
    const id = this.#idOf(thing);
    if (!this.#texts.has(id)) this.#texts.set(id, print());
    return `\0${id}\0`;
  }

  /** A function that gives a thing. It is printed after all that is needed at once, so it may be a cycle. */
  later(thing: object, print: () => string): string {
    this.#postponed.push(print);
    return `()=>\0${this.#idOf(thing)}\0`;
  }

  /**
   * A function that gives `parts`, and is called with `argument`, which `once` gave. If only they use
   * that, it is the parameter. Then like fields read alike, which halves their compressed size.
   */
  around(argument: string, parts: readonly string[]): string {
    const text = `[${parts}]`;
    this.#bodies.set(Number(argument.slice(1, -1)), text);
    return `\0(${argument.slice(1, -1)})=>${text}`;
  }

  /** Prints what was left for later. */
  flush(): void {
    for (let next = this.#postponed.shift(); next; next = this.#postponed.shift()) next();
  }

  #idOf(thing: object): number {
    const id = this.#ids.get(thing) ?? this.#ids.size;
    if (id >= MAX_DEFINITIONS)
      throw new NotCompilable('the rules have no end, or too many branches');
    this.#ids.set(thing, id);
    return id;
  }

  /** The body of a function that returns `result`. */
  body(result: string): string {
    this.flush();
    const textOf = (id: number) => this.#texts.get(id) as string;
    const uses = new Map<number, number>();
    for (const id of [result, ...this.#texts.values()].flatMap(idsIn))
      uses.set(id, (uses.get(id) ?? 0) + 1);
    const usesWithin = (text: string, wanted: number): number =>
      idsIn(text).reduce(
        (sum, id) =>
          sum + (id === wanted ? 1 : uses.get(id) === 1 ? usesWithin(textOf(id), wanted) : 0),
        0,
      );
    const isParameter = (id: number) =>
      this.#bodies.has(id) && usesWithin(this.#bodies.get(id) as string, id) + 1 === uses.get(id);
    const named = [...this.#texts.keys()].filter(
      (id) => (uses.get(id) ?? 0) > 1 && !isParameter(id),
    );
    const names = new Map(named.map((id, at) => [id, `${this.prefix}${at}`]));
    const parameter = `${this.prefix}own`;
    // The argument comes before the function, so each later use is within it.
    const passed = new Set<number>();
    function write(id: number): string {
      if (names.has(id) || passed.has(id)) return names.get(id) ?? parameter;
      passed.add(id);
      return written(textOf(id));
    }
    const written = (text: string): string =>
      text.replace(MARKS, (_, id, argument) =>
        id ? write(Number(id)) : names.has(Number(argument)) ? '()' : parameter,
      );
    const declarations = named.map(
      (id) => `const ${names.get(id)}=${written(this.#texts.get(id) as string)};`,
    );
    const preludes = [...this.preludes].map((one) => `${one};`);
    return `{${[...preludes, ...declarations].join('')}return ${written(result)}}`;
  }
}

/** A list of expressions, less those at its end that are `undefined`. */
export function listed(parts: readonly (string | undefined)[]): string {
  const given = parts.slice(0, parts.findLastIndex((part) => part !== undefined) + 1);
  return given.map((part) => part ?? 'void 0').join(',');
}

/** Flags as one number, the first being the lowest bit; `undefined` if none is set. */
export function bits(...flags: unknown[]): string | undefined {
  const sum = flags.reduce<number>((all, flag, at) => all + (flag ? 2 ** at : 0), 0);
  return sum === 0 ? undefined : String(sum);
}

/** Users' text enters the code only through this. `<` is escaped for code that ends up within HTML. */
export const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
