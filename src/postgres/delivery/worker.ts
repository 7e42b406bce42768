/// <reference types="node" />
import { logError } from '../../events/errors.js';
import { outsideScopes } from '../connection/ambient.js';
import { type Boss, isRelease10 } from './boss.js';
import { type Detour, withDetour, withoutDetour } from './detour.js';
import { storableError } from './storable-error.js';

interface Job {
  readonly id: string;
  readonly data: unknown;
  readonly expireInSeconds: number | string;
}

/** How much of a job's time may pass before its worker stops fetching. */
const NEARLY_EXPIRED = 0.9;
const MAX_REMEMBERED = 1000;

/** Handles a queue's jobs strictly one at a time, and outlives what goes wrong with any of them. */
export class Worker {
  readonly #boss: Boss;
  readonly #queue: string;
  readonly #handle: (data: unknown) => Promise<void>;
  /** Jobs that were handled, but so late that pg-boss may have failed them, and will retry. */
  readonly #handledLate = new Set<string>();
  /** The id of the pg-boss worker that fetches for this one, while there is one. */
  #fetcher: Promise<string> | undefined;
  #isStopped = false;

  constructor(boss: Boss, queue: string, handle: (data: unknown) => Promise<void>) {
    this.#boss = boss;
    this.#queue = queue;
    this.#handle = handle;
  }

  async start(): Promise<void> {
    const boss = this.#boss;
    // One job at a time, because pg-boss fails a batch as a whole.
    const work = () =>
      boss.work(this.#queue, { batchSize: 1 }, ([job]) =>
        withoutDetour(async () => {
          // Otherwise it would sleep for its polling interval after every job.
          boss.notifyWorker(await fetcher);
          await this.#run(job as Job);
        }),
      );
    const fetcher: Promise<string> = outsideScopes(() =>
      isRelease10(boss) ? withDetour(boss, this.#reportFailure, work) : work(),
    );
    this.#fetcher = fetcher;
    await fetcher;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#stopFetching();
  }

  /** Release 10 does not await the SQL that ends a job, so its failure would end the process. */
  readonly #reportFailure: Detour = async (text, values, usual) => {
    try {
      return await usual(text, values);
    } catch (error) {
      this.#report(error);
      return undefined;
    }
  };

  #report(error: unknown): void {
    try {
      this.#boss.emit('error', error);
    } catch {
      // Nobody listens, or a wrapper has no `emit`.
      logError(error);
    }
  }

  async #run({ id, data, expireInSeconds }: Job): Promise<void> {
    if (this.#handledLate.delete(id)) return;
    // When a job expires, pg-boss fetches the next, though the listeners are still running.
    let paused: Promise<void> | undefined;
    const pause = () => {
      paused = this.#stopFetching().catch((error) => this.#report(error));
    };
    const timer = setTimeout(pause, Number(expireInSeconds) * 1000 * NEARLY_EXPIRED).unref();
    try {
      await this.#handle(data);
      if (paused) this.#remember(id);
    } catch (error) {
      throw storableError(error);
    } finally {
      clearTimeout(timer);
      void paused?.then(() => this.#resume());
    }
  }

  #remember(id: string): void {
    const [oldest = id] = this.#handledLate.add(id);
    if (this.#handledLate.size > MAX_REMEMBERED) this.#handledLate.delete(oldest);
  }

  async #resume(): Promise<void> {
    if (this.#isStopped) return;
    // It refuses only when pg-boss itself has been stopped.
    await this.start().catch(() => {
      this.#fetcher = undefined;
    });
  }

  async #stopFetching(): Promise<void> {
    const fetcher = this.#fetcher;
    this.#fetcher = undefined;
    if (!fetcher) return;
    const id = await fetcher;
    try {
      await this.#boss.offWork({ id });
    } catch {
      // The form of later releases. Earlier ones would take it to mean all the queue's workers.
      await this.#boss.offWork(this.#queue, { id, wait: false });
    }
  }
}
