// For programs that are run with --expose-gc, to find what they keep alive.
import { text } from 'node:stream/consumers';
import { setImmediate as nextTask } from 'node:timers/promises';
import { getHeapSnapshot } from 'node:v8';

let finalized = 0;
const registry = new FinalizationRegistry(() => finalized++);

/** Collects all garbage, and waits for the finalizers that this sets off. */
export async function collect() {
  // Registries are served in turn, so ours is served a second time only after all the others.
  for (let round = 0; round < 2; round++) {
    const before = finalized;
    registry.register({}, undefined);
    // A WeakRef holds its target until the task that made or read it ends.
    await nextTask();
    globalThis.gc();
    while (finalized === before) await nextTask();
  }
}

/** What a program can make. The other kinds are the engine's code and bookkeeping. */
const VALUE_KINDS = /^(object|array|closure|regexp|number|bigint|symbol)$|string$/;

/** Adds up the bytes of each live value. Unlike `heapUsed`, it owes nothing to timing. */
export async function bytesOfLiveValues() {
  await collect();
  const { snapshot, nodes } = JSON.parse(await text(getHeapSnapshot()));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [kind, size] = ['type', 'self_size'].map((name) => fields.indexOf(name));
  const isValue = types[kind].map((name) => VALUE_KINDS.test(name));
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (isValue[nodes[at + kind]]) bytes += nodes[at + size];
  }
  return bytes;
}
