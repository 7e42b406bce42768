declare const trusted: unique symbol;

/** A piece of generated source. Only this file makes one, so users' text cannot become one. */
export type Code = string & { readonly [trusted]: true };

/** Joins source from a template, whose gaps take only other source and numbers. */
export function js(template: TemplateStringsArray, ...gaps: (Code | Code[] | number)[]): Code {
  let source = template[0] as string;
  for (let at = 0; at < gaps.length; at++) {
    const gap = gaps[at];
    source += `${Array.isArray(gap) ? gap.join('\n') : gap}${template[at + 1]}`;
  }
  return source as Code;
}

export const joined = (parts: Code[], separator: ', ' | ' || ' | ' && ' | ' + '): Code =>
  parts.join(separator) as Code;

/** A key as a string literal: the only way in which users' text enters the source. */
export const literal = (key: string): Code => JSON.stringify(key) as Code;

let programCount = 0;

/** Names the values and variables of one generated function, and builds it. */
export class Program {
  readonly #constants = new Map<unknown, Code>();
  #variables = 0;

  /** A name for a value. It is a closure constant, which V8 can inline. */
  constant(value: unknown): Code {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return js`-0`;
    if (!this.#constants.has(value)) this.#constants.set(value, js`c${this.#constants.size}`);
    return this.#constants.get(value) as Code;
  }

  /** A new name for a variable or a label. */
  name(prefix: Code): Code {
    return js`${prefix}${this.#variables++}`;
  }

  /** Evaluates a function expression. Throws an `EvalError` where that is forbidden. */
  build(expression: Code): unknown {
    const names = [...this.#constants.values()];
    // The count keeps V8 from sharing one function's optimised code among equal sources.
    const source = js`"use strict"; // ${programCount++}
      const [${joined(names, ', ')}] = constants;
      return ${expression};`;
    return new Function('constants', source)([...this.#constants.keys()]);
  }
}
