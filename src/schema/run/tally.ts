/**
 * Counts by position, and sums from any position on, both in logarithmic time. It is a Fenwick tree
 * turned round, so that it need not know how many positions there will be.
 */
export class Tally {
  readonly #sums = new Map<number, number>();
  #end = 0;

  countAt(position: number): void {
    this.#end = Math.max(this.#end, position + 1);
    for (let at = position + 1; at > 0; at -= at & -at) {
      this.#sums.set(at, (this.#sums.get(at) ?? 0) + 1);
    }
  }

  sumFrom(position: number): number {
    let sum = 0;
    for (let at = position + 1; at <= this.#end; at += at & -at) sum += this.#sums.get(at) ?? 0;
    return sum;
  }
}
