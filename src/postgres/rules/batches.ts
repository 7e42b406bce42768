import { Context } from '../../schema/run/context.js';
import type { CheckContext } from '../../validators/types.js';
import { Turns } from '../connection/turns.js';
import type { Session } from '../session.js';
import { itemOf } from './column-values.js';
import { columnsOf } from './match.js';
import { type Finding, type Question, type Search, searchFor } from './search.js';

interface Batch {
  readonly session: Session;
  readonly questions: Question[];
  readonly findings: Promise<Finding[]>;
}

// By call, since a query runs in its first caller's transaction and so must serve no other call.
const gathering = new Map<object, Map<string, Batch>>();

const turnsByCall = new WeakMap<object, Turns>();

/** The caller's function may stand for one connection, and pg frowns on statements piling up. */
function inTurn<Value>(call: object, work: () => Promise<Value>): Promise<Value> {
  const turns = turnsByCall.get(call) ?? new Turns();
  turnsByCall.set(call, turns);
  return turns.take(work);
}

/** Looks for a value, in one query with the others that this tick brings from the same call. */
export async function lookUp(
  session: Session,
  search: Search,
  value: unknown,
  ctx: CheckContext,
): Promise<Finding> {
  const { questions, findings } = batchFor(session, search, Context.callOf(ctx));
  const item = itemOf(value);
  const place = item === undefined ? -1 : questions.push({ item, search }) - 1;
  // The query runs even for no value, so that a missing table is an error whatever the data.
  return (await findings)[place] ?? 'unfit';
}

function batchFor(session: Session, search: Search, call: object): Batch {
  const batches = gathering.get(call) ?? new Map<string, Batch>();
  const { table, column, ignoreCase, where } = search;
  const key = JSON.stringify([table, column, ignoreCase, columnsOf(where)]);
  const open = batches.get(key);
  if (open?.session === session) return open;

  const questions: Question[] = [];
  const findings = Promise.resolve().then(() => {
    batches.delete(key);
    if (batches.size === 0) gathering.delete(call);
    const run = () => searchFor(session, search, questions);
    return session.isLent ? inTurn(call, run) : run();
  });
  const batch = { session, questions, findings };
  gathering.set(call, batches.set(key, batch));
  return batch;
}
