// The errors of `JSON.parse` quote the text, differ between engines, and often name no position.

const SPACE = /[ \t\n\r]*/y;
const NUMBER_OR_WORD = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const STRING_PIECE = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

/** Steps through JSON for as long as it is well formed. */
class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  /** Stops at the first fault, or else at the end. A loop, since the client picks the depth. */
  scan(): void {
    const closers: string[] = [];
    do {
      if (closers.at(-1) === '}' && !(this.#string() && this.#mark(':'))) return;
      const closer = this.#mark('{') ? '}' : this.#mark('[') ? ']' : undefined;
      if (closer && !this.#mark(closer)) {
        closers.push(closer);
        continue;
      }
      if (!closer && !this.#match(NUMBER_OR_WORD) && !this.#string()) return;
      while (closers.length > 0 && !this.#mark(',')) {
        if (!this.#mark(closers.pop() as string)) return;
      }
    } while (closers.length > 0);
    this.#match(SPACE);
  }

  #string(): boolean {
    if (!this.#mark('"')) return false;
    while (this.#match(STRING_PIECE));
    return this.#take('"');
  }

  #mark(character: string): boolean {
    this.#match(SPACE);
    return this.#take(character);
  }

  #take(character: string): boolean {
    const isNext = this.text[this.at] === character;
    if (isNext) this.at++;
    return isNext;
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isNext = pattern.test(this.text);
    if (isNext) this.at = pattern.lastIndex;
    return isNext;
  }
}

/** Says where text that is not JSON goes wrong, and quotes none of it. */
export function describeJsonFault(text: string): string {
  const scanner = new Scanner(text);
  scanner.scan();
  const lines = text.slice(0, scanner.at).split(/\r\n?|\n/);
  const column = [...(lines.at(-1) as string)].length + 1;
  const fault = scanner.at < text.length ? 'unexpected text' : 'unexpected end';
  return `${fault} at line ${lines.length}, column ${column}`;
}
