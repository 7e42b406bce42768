import { onAbort, reasonOf } from '../../values/abort.js';
import { Queue } from './queue.js';
import { Revisits } from './revisits.js';

type Work = () => void;

interface Limits {
  readonly concurrency: number;
  readonly signal: AbortSignal | undefined;
}

/**
 * Runs the user code of one async call, at most `concurrency` pieces at once, in order of arrival.
 * The call ends when none is under way.
 */
export class Scheduler {
  #free: number;
  #underWay = 0;
  #isClosed = false;
  #tasks: Queue<Work> | undefined = undefined;
  /** The lists that have more members to start. They come after the tasks. */
  #walks: Queue<Work> | undefined = undefined;
  readonly #signal: AbortSignal | undefined;
  #resolve: ((value: never) => void) | undefined = undefined;
  #reject: ((error: unknown) => void) | undefined = undefined;
  #conclude: (() => unknown) | undefined = undefined;
  #unlisten: Work | undefined = undefined;
  #revisits: Revisits | undefined = undefined;

  constructor({ concurrency, signal }: Limits) {
    this.#free = concurrency;
    this.#signal = signal;
  }

  /** Whether a new task would have to wait: for its turn, or for ever if the call has ended. */
  get isFull(): boolean {
    return !this.#hasRoom || this.#hasTasks;
  }

  /** Whether the call has something to wait for. */
  get isBusy(): boolean {
    return this.#underWay > 0 || this.#hasTasks;
  }

  get #hasRoom(): boolean {
    return this.#free > 0 && !this.#isClosed && this.#signal?.aborted !== true;
  }

  get #hasTasks(): boolean {
    return this.#tasks !== undefined && !this.#tasks.isEmpty;
  }

  get revisits(): Revisits {
    this.#revisits ??= new Revisits();
    return this.#revisits;
  }

  /** Starts user code when its turn comes. */
  queueTask(start: Work): void {
    this.#tasks ??= new Queue();
    this.#tasks.push(start);
  }

  /** Goes on with a list once no task is waiting for room. */
  queueWalk(goOn: Work): void {
    this.#walks ??= new Queue();
    this.#walks.push(goOn);
  }

  /** Hands what becomes of user code's promise to `take`. `room` is its share of `concurrency`. */
  watch(
    promise: PromiseLike<unknown>,
    room: number,
    take: (answer: unknown, isError: boolean) => void,
  ): void {
    this.#free -= room;
    this.#underWay++;
    // As `await` does, this passes over a `then` of the promise's own, which might answer at once or twice.
    Promise.prototype.then.call(
      Promise.resolve(promise),
      (answer) => this.#turn(room, take, answer, false),
      (error) => this.#turn(room, take, error, true),
    );
  }

  #turn(
    room: number,
    take: (answer: unknown, isError: boolean) => void,
    answer: unknown,
    isError: boolean,
  ): void {
    if (this.#isClosed) return;
    try {
      this.#free += room;
      this.#underWay--;
      take(answer, isError);
      this.#startMore();
      // Another listener may have stopped the event, and no work starts once the signal has aborted.
      if (this.#signal?.aborted) throw reasonOf(this.#signal);
      if (this.isBusy || this.#isClosed) return;
      this.close();
      this.#resolve?.(this.#conclude?.() as never);
    } catch (error) {
      this.#fail(error);
    }
  }

  #startMore(): void {
    const tasks = this.#tasks;
    while (tasks && !tasks.isEmpty && this.#hasRoom) tasks.shift()?.();
    const walks = this.#walks;
    // A list keeps its turn until it ends. Taking turns would start members that `maxFailures` then drops.
    while (walks && !walks.isEmpty && this.#hasRoom) walks.inFront(walks.shift() as Work);
  }

  /** What `conclude` gives once the work is done, unless an error or the signal ends the call first. */
  supervise<Value>(conclude: () => Value): Promise<Value> {
    this.#conclude = conclude;
    const ending = new Promise<Value>((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    if (this.#signal) this.#listenTo(this.#signal);
    return ending;
  }

  #listenTo(signal: AbortSignal): void {
    const abort = () => this.#fail(reasonOf(signal));
    this.#unlisten = onAbort(signal, abort);
    if (signal.aborted) abort();
  }

  /** Ends the call with this error, without waiting for the work under way. */
  #fail(error: unknown): void {
    this.close();
    this.#reject?.(error);
  }

  /** Nothing is started or taken up after this. */
  close(): void {
    this.#isClosed = true;
    this.#unlisten?.();
  }
}
