// Run by test/toolchain/events-memory.test.ts under --expose-gc. Prints its findings as JSON.
import { setTimeout as sleep } from 'node:timers/promises';
import { createEmitter, Observable } from 'paramguard/lite';

const CYCLES = 100_000;

async function settledHeap() {
  for (let round = 0; round < 3; round++) {
    await sleep(1);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

class Tab extends Observable {
  static trackInstances = true;
}
Tab.on('close', () => {}, { skip: 1 });

const bus = createEmitter();
const { signal } = new AbortController();
const heard = createEmitter().attach({ onNothing() {} });
heard.on('type.*', () => {});
const kept = [];

function weakly(target, use) {
  use(target);
  return new WeakRef(target);
}
function cancelled(subscription) {
  kept.push(subscription);
  subscription.cancel();
}

const references = {
  'a live listener': weakly(
    () => {},
    (it) => bus.on('live', it),
  ),
  'a cancelled listener': weakly(
    () => {},
    (it) => cancelled(bus.on('live', it, { signal })),
  ),
  'a spent once listener': weakly(
    () => {},
    (it) => [kept.push(bus.once('*', it)), bus.emit('a')],
  ),
  'a detached observer': weakly({}, (it) => bus.attach(it).detach(it)),
  'a tracked instance': weakly(new Tab(), (it) => it.emit('close')),
};
await settledHeap();
const alive = Object.keys(references).filter((name) => references[name].deref());

const cycles = {
  'a deliberate leak': (n) => kept.push(`type.${n}`),
  'one type': () => bus.on('a', () => {}).cancel(),
  'different types': (n) => bus.on(`type.${n}`, () => {}).cancel(),
  'different patterns': (n) => heard.on(`type.${n}.*`, () => {}).cancel(),
  'a long-lived signal': () => bus.on('a', () => {}, { signal }).cancel(),
  'emits of different types': (n) => [bus.emit(`type.${n}`), heard.emit(`type.${n}`)],
  'tracked instances': () => new Tab(),
};
const bytesPerCycle = {};
for (const [name, cycle] of Object.entries(cycles)) {
  const before = await settledHeap();
  for (let n = 0; n < CYCLES; n++) cycle(n);
  await settledHeap();
  bytesPerCycle[name] = ((await settledHeap()) - before) / CYCLES;
}

const listeners = bus.listenerCount() + heard.listenerCount();
console.log(JSON.stringify({ alive, bytesPerCycle, listeners, kept: kept.length }));
