import { isThenable } from '../values/kinds.js';
import { logError, logRejection, throwAll } from './errors.js';
import type { Round } from './round.js';
import type { EmittedEvent, ErrorHandler, Stamp } from './types.js';

/** What a listener sees of a delivery. Its own properties are plain data, fit to log or compare. */
class Event implements EmittedEvent {
  readonly #delivery: Delivery;

  constructor(
    readonly type: string,
    readonly data: unknown,
    readonly subject: unknown,
    readonly context: unknown,
    delivery: Delivery,
  ) {
    this.#delivery = delivery;
  }

  // A getter, so that `(data, { stop }) => ...` works without a closure for each emit.
  get stop(): () => void {
    return () => {
      this.#delivery.stopped = true;
    };
  }
}

/** Where a delivery comes from. */
export interface Origin {
  readonly subject: unknown;
  errorHandlers(): readonly ErrorHandler[];
}

/** One event on its way through the listeners. */
export class Delivery {
  readonly event: EmittedEvent;
  stopped = false;
  /** Set by a plain listener, which spares the usual emit the check of its type. */
  reached = false;
  // The rest are set only when needed, as a smaller object makes each plain emit quicker.
  /** Whether the emit waits for each listener. */
  awaited?: boolean;
  /** Whether errors go to the caller even if there is an error handler. */
  rethrow?: boolean;
  /** The listener that an awaited emit is waiting for. */
  pending?: Promise<unknown> | undefined;
  /** The `notify` that this event is one of. */
  round?: Round;
  private errors?: unknown[];

  constructor(
    private readonly origin: Origin,
    type: string,
    data: unknown,
    stamp?: Stamp,
  ) {
    this.event = new Event(type, data, origin.subject, undefined, this);
    if (stamp) Object.assign(this.event, { id: stamp.id, createdAt: stamp.createdAt });
  }

  /** A copy for each context, as an async listener may read it after others have run. */
  eventWith(context: unknown): EmittedEvent {
    const { event } = this;
    if (context === undefined) return event;
    const copy = new Event(event.type, event.data, event.subject, context, this);
    return Object.assign(copy, event, { context });
  }

  /** Takes what a listener returned, which may be a promise. */
  follow(answer: unknown, event: EmittedEvent): void {
    if (!isThenable(answer)) return;
    this.pending = Promise.resolve(answer).catch((error) => this.fail(error, event, !this.awaited));
  }

  /** Takes a listener's error. A `late` one came after the emit returned. */
  fail(error: unknown, event: EmittedEvent, late = false): void {
    const unhandled = (reason: unknown): void => {
      if (late) logError(reason);
      else this.errors = [...(this.errors ?? []), reason];
    };
    const handlers = this.rethrow ? [] : this.origin.errorHandlers();
    if (handlers.length === 0) unhandled(error);
    for (const handler of handlers) {
      try {
        logRejection(handler(error, event));
      } catch (reason) {
        unhandled(reason);
      }
    }
  }

  /** Throws the errors that no handler took. Else gives `false` if the event was stopped. */
  finish(): boolean {
    if (this.errors) throwAll(this.errors.splice(0), this.event.type);
    return !this.stopped;
  }

  /** Calls the handlers, waiting for each in turn. */
  async runInTurn(handlers: readonly ((delivery: Delivery) => void)[]): Promise<boolean> {
    this.awaited = true;
    for (const handler of handlers) {
      this.pending = undefined;
      handler(this);
      if (this.pending) await this.pending;
    }
    return this.finish();
  }
}
