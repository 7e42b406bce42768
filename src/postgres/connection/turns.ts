/** Runs pieces of work one at a time, in the order in which they were given. */
export class Turns {
  /** How many pieces are running or waiting. */
  size = 0;
  #last: Promise<unknown> = Promise.resolve();
  readonly #leave = () => void this.size--;

  get hasWaiters(): boolean {
    return this.size > 1;
  }

  take<Value>(work: () => Promise<Value>): Promise<Value> {
    this.size++;
    const result = this.#last.then(work);
    this.#last = result.then(this.#leave, this.#leave);
    return result;
  }
}
