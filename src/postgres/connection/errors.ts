import { dig } from '../../values/fields.js';

/** Where drivers and ORMs keep the server's error: inside Prisma's, bare, or inside Drizzle's. */
const serverErrorsIn = (error: unknown): unknown[] => [
  dig(error, 'meta', 'driverAdapterError', 'cause'),
  dig(error, 'meta'),
  error,
  dig(error, 'cause'),
];

/** What the server said of an error. */
export interface ServerError {
  /** The SQLSTATE. */
  readonly code: string;
  readonly message: string;
  /** The constraint that was broken. Prisma leaves out its schema. */
  readonly constraint: string | undefined;
  readonly schema: string | undefined;
}

/** The server's own words, under whichever names a driver gives them; `undefined` for other errors. */
export function serverErrorOf(error: unknown): ServerError | undefined {
  for (const inner of serverErrorsIn(error)) {
    const fields = Object(inner);
    const code = fields.code ?? fields.originalCode;
    if (!/^[\dA-Z]{5}$/.test(code)) continue;
    return {
      code,
      message: String(fields.originalMessage ?? fields.message),
      constraint: fields.constraint_name ?? fields.constraint?.index ?? fields.constraint,
      schema: fields.schema_name ?? fields.schema,
    };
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
