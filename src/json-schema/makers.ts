/** Nested this often in itself, a function is taken to go on for ever. */
const MAX_REPEATS = 3;
/** Several such functions nest in every order, so their number is bounded as well. */
const MAX_MAKERS = 200;

/** The functions, under `fields` or as cases, that make new rules each time they are called. */
export class Makers {
  readonly #first = new Map<unknown, unknown>();
  /** The text of those that are open around here. A new closure at each level has the same text. */
  readonly #open: string[] = [];

  /** What the function gives. It is held to its first answer, so that recursion comes round. */
  rulesOf(give: () => unknown): unknown {
    if (this.#first.has(give)) return this.#first.get(give);
    const rules = give();
    if (rules !== give()) this.#first.set(give, rules);
    return rules;
  }

  has(give: unknown): boolean {
    return this.#first.has(give);
  }

  /** Whether entering this one is unlikely to lead to an end, or to rules met before. */
  isEndless(maker: unknown): boolean {
    const isSpent = this.#first.size > MAX_MAKERS;
    const around = isSpent ? this.#open : this.#open.filter((text) => text === String(maker));
    return around.length >= MAX_REPEATS;
  }

  within<Made>(maker: unknown, build: () => Made): Made {
    this.#open.push(String(maker));
    const made = build();
    this.#open.pop();
    return made;
  }
}
