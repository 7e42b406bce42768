/// <reference types="node" />
import { AsyncLocalStorage } from 'node:async_hooks';

interface Line {
  last: Promise<unknown>;
}

/** Work under way, with a line of its own for what its listeners start. */
interface Turn extends Line {
  readonly order: WriteOrder;
  readonly outer: Turn | undefined;
  isOver: boolean;
}

const current = new AsyncLocalStorage<Turn>();

/** Runs one record's writes in order. A listener's write goes inside the one that called it. */
export class WriteOrder {
  readonly #line: Line = { last: Promise.resolve() };

  take<Value>(work: () => Promise<Value>): Promise<Value> {
    let outer = current.getStore();
    while (outer?.isOver) outer = outer.outer;
    let enclosing = outer;
    while (enclosing && (enclosing.order !== this || enclosing.isOver)) enclosing = enclosing.outer;

    const line = enclosing ?? this.#line;
    const turn: Turn = { order: this, outer, isOver: false, last: Promise.resolve() };
    const outcome = line.last.then(() => current.run(turn, work));
    const end = () => {
      turn.isOver = true;
      return turn.last;
    };
    line.last = outcome.then(end, end);
    return outcome;
  }
}
