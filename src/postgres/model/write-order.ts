/// <reference types="node" />
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Place, Session } from '../session.js';

interface Line {
  /** Settles when all that has joined so far is over. */
  last: Promise<unknown>;
  holder?: Turn | undefined;
}

/** Work under way, with a line of its own for what its listeners start. */
interface Turn extends Line {
  readonly order: WriteOrder;
  readonly outer: Turn | undefined;
  /** The transaction that it was called in. */
  readonly place: Place | undefined;
  isOver: boolean;
}

/** How often a transaction that waits for its turn looks whether it is itself the obstacle. */
const LOOK_EVERY_MS = 100;
const STEPPED_ASIDE = Symbol('stepped aside');

const current = new AsyncLocalStorage<Turn>();

/**
 * Runs one record's writes in order. A listener's write goes inside the one that called it.
 *
 * The server cannot see this line, so it would never notice a transaction that waits here for a
 * write which waits there for the transaction. Such a write steps aside, or the transaction fails.
 */
export class WriteOrder {
  readonly #line: Line = { last: Promise.resolve() };
  /** The end of each write that is not committed yet, and where it was made. */
  readonly #reservations = new Map<Promise<void>, Place | undefined>();

  /** Keeps callers who are in no transaction out of the line until this session's has ended. */
  reserveFor(session: Session): void {
    const reservation = new Promise<void>((resolve) =>
      session.afterEnd(() => {
        this.#reservations.delete(reservation);
        resolve();
      }),
    );
    this.#reservations.set(reservation, session.place);
  }

  /**
   * Lets other transactions that have written the record end, since what they wrote may yet be
   * rolled back. `lockRow` does the long wait on the server, which can see a deadlock, and gives
   * whether there is a row.
   */
  async outwaitOthers({ place }: Session, lockRow: () => Promise<boolean>): Promise<void> {
    if (!place) return;
    const others = [...this.#reservations].filter(([, at]) => at && !at.commitsWith(place));
    if (others.length === 0) return;
    if (!(await lockRow()) && others.some(([end]) => this.#reservations.has(end))) {
      throw new Error(
        'This record was created by another transaction, which has not committed yet. ' +
          'Write it in that transaction, or after its end.',
      );
    }
    // The lock can come a moment before the news of their end.
    await Promise.all(others.map(([end]) => end));
  }

  async take<Value>(session: Session, work: () => Promise<Value>): Promise<Value> {
    let outer = current.getStore();
    while (outer?.isOver) outer = outer.outer;
    const { place } = session;
    // Whoever holds a transaction or another turn must do their waiting where it can be seen.
    if (place || outer) return this.#join(place, outer, work);

    for (;;) {
      const outcome = await this.#join<Value | typeof STEPPED_ASIDE>(place, outer, async () =>
        this.#reservations.size > 0 ? STEPPED_ASIDE : work(),
      );
      if (outcome !== STEPPED_ASIDE) return outcome;
      await Promise.all(this.#reservations.keys());
    }
  }

  #join<Value>(place: Place | undefined, outer: Turn | undefined, work: () => Promise<Value>) {
    let enclosing = outer;
    while (enclosing && (enclosing.order !== this || enclosing.isOver)) enclosing = enclosing.outer;

    const line = enclosing ?? this.#line;
    const ahead = line.last;
    const turn: Turn = { order: this, outer, place, isOver: false, last: Promise.resolve() };
    const outcome = (place ? waitInside(place, line, ahead) : ahead).then(() => {
      line.holder = turn;
      return current.run(turn, work);
    });
    const end = async () => {
      turn.isOver = true;
      // One that gave up waiting must not let those behind it pass those ahead.
      await Promise.all([ahead, turn.last]);
      if (line.holder === turn) line.holder = undefined;
    };
    line.last = outcome.then(end, end);
    return outcome;
  }
}

/** Waits for the writes ahead, and rejects if the one under way is waiting for `place`. */
async function waitInside(place: Place, line: Line, ahead: Promise<unknown>): Promise<void> {
  while (!(await settlesWithin(LOOK_EVERY_MS, ahead))) {
    const { holder } = line;
    const isObstacle = holder && place.isOpen && (await place.holdsUp(holder.place));
    if (isObstacle && line.holder === holder) {
      throw new Error(
        'This write would wait for another write of the same record, which is waiting for this ' +
          "transaction's locks or connection. Give the transaction an instance of its own.",
      );
    }
  }
}

const settlesWithin = (ms: number, promise: Promise<unknown>) =>
  new Promise<boolean>((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void promise.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
