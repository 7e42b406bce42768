import { isThenable } from '../../values/kinds.js';

/** Runs the user code of one async call, at most `concurrency` pieces at once, in order of arrival. */
export class Scheduler {
  #free: number;
  #isClosed = false;
  /** Insertion-ordered, and unlike an array quick to take from at the front. */
  readonly #queue = new Set<() => void>();
  #watchers: (() => void)[] = [];

  constructor(concurrency: number) {
    this.#free = concurrency;
  }

  get isFull(): boolean {
    return this.#free === 0;
  }

  /** Gives the task's own answer if it can start now and is synchronous; else a promise. */
  run(task: () => unknown): unknown {
    if (this.#free > 0 && !this.#isClosed) return this.#start(task);
    return new Promise((resolve, reject) => {
      this.#queue.add(() => {
        try {
          resolve(this.#start(task));
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  /** Resolves when a task has ended and left room for another. */
  vacancy(): Promise<void> {
    return new Promise((resolve) => this.#watchers.push(resolve));
  }

  /** Waits for the walk, or for the signal. Once either ends the call, nothing new is started. */
  supervise<Value>(walk: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
    return new Promise((resolve, reject) => {
      const abort = () => {
        this.close();
        reject(signal?.reason);
      };
      if (signal?.aborted) abort();
      signal?.addEventListener('abort', abort, { once: true });
      walk.then(resolve, reject).finally(() => {
        this.close();
        signal?.removeEventListener('abort', abort);
      });
    });
  }

  close(): void {
    this.#isClosed = true;
  }

  #start(task: () => unknown): unknown {
    const answer = task();
    if (!isThenable(answer)) return answer;
    this.#free--;
    const promise = Promise.resolve(answer);
    promise.then(this.#release, this.#release);
    return promise;
  }

  readonly #release = (): void => {
    this.#free++;
    if (this.#isClosed) return;
    for (const start of this.#queue) {
      this.#queue.delete(start);
      start();
      if (this.#free === 0 || this.#isClosed) return;
    }
    const watchers = this.#watchers;
    this.#watchers = [];
    for (const wake of watchers) wake();
  };
}
