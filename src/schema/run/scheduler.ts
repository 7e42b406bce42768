import { reasonOf } from '../../values/abort.js';
import { isThenable } from '../../values/kinds.js';
import { Revisits } from './revisits.js';

/** Runs the user code of one async call, at most `concurrency` pieces at once, in order of arrival. */
export class Scheduler {
  #free: number;
  #isClosed = false;
  /** Insertion-ordered, and unlike an array quick to take from at the front. */
  readonly #queue = new Set<() => void>();
  #watchers: (() => void)[] = [];
  readonly #signal: AbortSignal | undefined;
  #reject: ((error: unknown) => void) | undefined;
  #revisits: Revisits | undefined;

  constructor(concurrency: number, signal: AbortSignal | undefined) {
    this.#free = concurrency;
    this.#signal = signal;
  }

  /** Whether a new task would have to wait: for its turn, or for ever if the call has ended. */
  get isFull(): boolean {
    return this.#free === 0 || this.#isClosed || this.#signal?.aborted === true;
  }

  get revisits(): Revisits {
    this.#revisits ??= new Revisits();
    return this.#revisits;
  }

  /** Gives the task's own answer if it can start now and is synchronous; else a promise. */
  run(task: () => unknown): unknown {
    if (!this.isFull) return this.#start(task);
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
  supervise<Value>(walk: Promise<Value>): Promise<Value> {
    const signal = this.#signal;
    const abort = () => this.fail(reasonOf(signal as AbortSignal));
    return new Promise<Value>((resolve, reject) => {
      this.#reject = reject;
      if (signal?.aborted) abort();
      signal?.addEventListener('abort', abort);
      walk.then(resolve, reject);
    }).finally(() => {
      this.close();
      signal?.removeEventListener('abort', abort);
    });
  }

  /** Ends the call with this error, without waiting for the work under way. */
  fail(error: unknown): void {
    this.close();
    this.#reject?.(error);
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
    if (this.isFull) return;
    for (const start of this.#queue) {
      this.#queue.delete(start);
      start();
      if (this.isFull) return;
    }
    const watchers = this.#watchers;
    this.#watchers = [];
    for (const wake of watchers) wake();
  };
}
