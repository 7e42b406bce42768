import { Context } from '../../schema/run/context.js';
import type { CheckContext } from '../../validators/types.js';
import { Turns } from '../connection/turns.js';
import type { Session } from '../session.js';
import { type Item, itemOf } from './column-values.js';
import { type Finding, type Search, searchFor } from './search.js';

interface Batch {
  readonly session: Session;
  readonly items: Set<Item>;
  readonly findings: Promise<Map<Item, Finding>>;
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
  const { items, findings } = batchFor(session, search, Context.callOf(ctx));
  const item = itemOf(value);
  if (item !== undefined) items.add(item);
  // The query runs even for no value, so that a missing table is an error whatever the data.
  const found = await findings;
  return (item === undefined ? undefined : found.get(item)) ?? 'unfit';
}

function batchFor(session: Session, search: Search, call: object): Batch {
  const batches = gathering.get(call) ?? new Map<string, Batch>();
  const key = JSON.stringify(search);
  const open = batches.get(key);
  if (open?.session === session) return open;

  const items = new Set<Item>();
  const findings = Promise.resolve().then(() => {
    batches.delete(key);
    if (batches.size === 0) gathering.delete(call);
    const run = () => searchFor(session, search, [...items]);
    return session.isLent ? inTurn(call, run) : run();
  });
  const batch = { session, items, findings };
  gathering.set(call, batches.set(key, batch));
  return batch;
}
