import { isValidDate } from '../../values/kinds.js';
import { serverErrorOf } from '../connection/errors.js';
import { parameterText } from '../connection/parameters.js';
import type { Answer, Row, Session } from '../session.js';
import type { ColumnValues, Item } from './column-values.js';
import { sift } from './sift.js';

/** Given as text, a list spares the driver asking the server for the parameter's type. */
const parameterOf = (items: readonly Item[]) =>
  items.some(isValidDate) ? items : parameterText(items);

/**
 * Each type picks its own error for text that it cannot read: `tsquery` a syntax error, `regclass`
 * a missing table. Only the classes of connections, transactions and resources are surely not that.
 */
function mayBeUnreadableValue(error: unknown): boolean {
  const code = serverErrorOf(error)?.code;
  return code !== undefined && !/^(08|25|40|53|55|57|58|E)/.test(code);
}

/**
 * Runs SQL whose `$1`, `$2`, ... are these lists, less the values that their columns cannot hold,
 * and gives the lists as they were sent. A transaction survives such values. `following` makes
 * the parameters after those, from the lists as they are sent.
 */
export async function queryWithFitting(
  session: Session,
  table: string,
  text: string,
  lists: readonly ColumnValues[],
  following: (sent: (readonly Item[])[]) => unknown[] = () => [],
): Promise<{ rows: Row[]; sent: (readonly Item[])[] }> {
  const siftFirst = async (on: Session) => {
    const sifted = [];
    for (const list of lists) sifted.push(await sift(on, table, list));
    const values = sifted.map(({ items, listType }) =>
      // The ORMs write a `timestamp` in UTC.
      on.isLent ? parameterText(items, listType, () => true) : parameterOf(items),
    );
    const sent = sifted.map(({ items }) => items);
    const { rows } = await on.query({ text, values: [...values, ...following(sent)] });
    return { rows, sent };
  };

  const sent = lists.map(({ items }) => items);
  let answer: Answer | undefined;
  try {
    answer = await session.attempt({
      text,
      values: [...sent.map(parameterOf), ...following(sent)],
    });
  } catch (error) {
    if (!mayBeUnreadableValue(error)) throw error;
    return session.transaction(siftFirst);
  }
  return answer ? { rows: answer.rows, sent } : siftFirst(session);
}
