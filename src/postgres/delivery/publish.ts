import { checkType } from '../../events/names.js';
import { emitStampedAsync, newStamp } from '../../events/stamp.js';
import { events } from '../../schema/events/global-events.js';
import { copyData } from '../../values/copy.js';
import type { DriverSession } from '../connection/driver-session.js';
import { unseenCommitError } from '../connection/errors.js';
import type { Boss, EventQueue } from './boss.js';
import { enqueue } from './enqueue.js';
import { type PublishedEvent, toQueued } from './format.js';

/** Holds an event until the session commits, and enqueues it in the session's transaction. */
export function publishOnCommit(
  session: DriverSession,
  queue: EventQueue | undefined,
  type: string,
  data: unknown,
): Promise<PublishedEvent> {
  checkType(type);
  if (!session.seesCommit && (!queue || events.hasListeners(type))) {
    throw unseenCommitError(queue ? `A listener for ${type} on events` : `The event ${type}`);
  }
  const stamp = newStamp();
  const event = { ...stamp, type, data };
  const queued = queue && toQueued(event);
  // The caller may change its object before the commit.
  const held = copyData(data);
  session.afterCommit(() => emitStampedAsync(events, type, held, stamp));
  if (!queued) return Promise.resolve(event);

  const published = session
    .beforeCommit((connection) => enqueue(queue as Boss, connection, queued))
    .then(() => event);
  // The transaction rejects with this failure too, so the caller need not wait here.
  published.catch(() => {});
  return published;
}
