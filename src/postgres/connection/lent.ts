import { RuleError, wrongArgument } from '../../mistakes/rule-error.js';
import type { Row, Statement } from '../session.js';
import type { Connection, Driver } from './driver.js';
import { abortedError } from './errors.js';
import { parameterText, storableText } from './parameters.js';
import { Turns } from './turns.js';

/** Runs SQL with `$1`, `$2`, ... through another library, and gives the rows. */
export type QueryFunction = (text: string, values: unknown[]) => PromiseLike<readonly unknown[]>;

function connectionThrough(run: QueryFunction): Connection {
  /** A failure that no rollback has undone. After a timeout, the statement may yet take effect. */
  let failure: { cause: unknown } | undefined;

  async function send(text: string, values: unknown[]) {
    try {
      return await run(text, values);
    } catch (cause) {
      failure ??= { cause };
      throw cause;
    }
  }

  async function query({ text, values }: Statement) {
    // Only checked. The other library may convert by the parameter's type, and would misread text.
    for (const value of values) parameterText(value);
    const given = await send(
      storableText(text),
      values.map((value) => value ?? null),
    );
    if (!Array.isArray(given)) {
      throw new RuleError(wrongArgument("query's result", 'a list of rows', given));
    }
    const rows: Row[] = Array.from(given);
    return { rows, columns: Object.keys(rows[0] ?? {}) };
  }
  const script = (text: string) => query({ text, values: [] });
  return {
    query,
    script,
    control: (text) => (failure ? Promise.reject(abortedError(failure.cause)) : script(text)),
    mayBeInTransaction: async () => true,
    async transaction() {
      throw new RuleError(
        'connect({ query }) cannot begin a transaction, since each statement may get another ' +
          "connection. Give it a function that runs in your library's transaction.",
      );
    },
    async rollBackTo(text) {
      try {
        // Some libraries take one statement at a time.
        for (const statement of text.split('; ')) await script(statement);
        failure = undefined;
      } catch (cause) {
        throw new Error(
          'The rollback of a savepoint was not confirmed. Roll back the transaction around it.',
          { cause },
        );
      }
    },
    abandon: async () => {},
  };
}

/** A driver on the caller's function, which may stand for one transaction or for a whole pool. */
export function lentDriver(run: QueryFunction): Driver {
  const turns = new Turns();
  return {
    isLent: true,
    hasWaiters: () => turns.hasWaiters,
    borrow(work, options) {
      const start = () => work(connectionThrough(run));
      // A pool's statements run side by side. They wait only so as not to land in a savepoint.
      return options?.isStateful || turns.size > 0 ? turns.take(start) : start();
    },
  };
}
