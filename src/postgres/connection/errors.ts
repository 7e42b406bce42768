import { dig } from '../../values/fields.js';

/** Where drivers and ORMs keep the server's error: inside Prisma's, bare, or inside Drizzle's. */
const serverErrorsIn = (error: unknown): unknown[] => [
  dig(error, 'meta', 'driverAdapterError', 'cause'),
  dig(error, 'meta'),
  error,
  dig(error, 'cause'),
];

/** The SQLSTATE and the message that the server sent, if the error is the server's. */
export function serverErrorOf(error: unknown): { code: string; message: string } | undefined {
  for (const inner of serverErrorsIn(error)) {
    const { originalCode, originalMessage, code = originalCode, message } = Object(inner);
    if (/^[\dA-Z]{5}$/.test(code)) return { code, message: String(originalMessage ?? message) };
  }
  return undefined;
}

/** Whether a statement was refused because no transaction is open. */
export const needsTransaction = (error: unknown): boolean => serverErrorOf(error)?.code === '25P01';

/** Whether a statement was refused because one before it has aborted the transaction. */
export const isOfEarlierFailure = (error: unknown): boolean =>
  serverErrorOf(error)?.code === '25P02';

export const abortedError = (cause?: unknown): Error =>
  new Error(
    'The transaction was rolled back, because a statement in it failed. ' +
      'To carry on after an error, run that statement in a nested transaction.',
    { cause },
  );

export const unconfirmedError = (cause: unknown): Error =>
  new Error(
    'The transaction was rolled back, because the server did not confirm a statement in it.',
    { cause },
  );

/** `waiter` is what would have waited for the commit. */
export const unseenCommitError = (waiter: string): Error =>
  new Error(
    `${waiter} would wait for the commit of a transaction that db.transaction() did not begin, ` +
      'and paramguard cannot see that commit. Begin it with db.transaction(), or publish ' +
      'through a queue and listen with consumeEvents.',
  );
