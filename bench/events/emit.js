// Compares `emit` to three plain listeners with bare mitt. Rounds alternate within one process, so
// that both meet the same load, and the figure is the median of the rounds' ratios.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import mitt from 'mitt';
import { projectRoot } from '../../scripts/entry-points.js';

const ROUNDS = 101;
const WARM_UP_ROUNDS = 20;
const EMITS = 100_000;

/** Builds the source with a copy of mitt of its own, so that the two share no optimised code. */
async function loadEmitter() {
  mkdirSync(join(projectRoot, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(projectRoot, '.scratch', 'emit-'));
  try {
    const outfile = join(folder, 'emitter.js');
    const entryPoints = [join(projectRoot, 'src/events/emitter.ts')];
    const options = { bundle: true, format: 'esm', target: 'es2022' };
    await build({ entryPoints, outfile, ...options });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { createEmitter } = await loadEmitter();
const payment = { amount: 1 };
let heard = 0;

function withListeners(emitter) {
  emitter.on('payment.created', ({ amount }) => {
    heard += amount;
  });
  emitter.on('payment.created', ({ amount }) => {
    heard += amount * 2;
  });
  emitter.on('payment.created', ({ amount }) => {
    heard += amount * 4;
  });
  return emitter;
}

const bare = withListeners(mitt());
const ours = withListeners(createEmitter());

// A loop each, so that neither call site is slowed by having seen the other emitter.
function emitOnMitt() {
  for (let count = 0; count < EMITS; count++) bare.emit('payment.created', payment);
}
function emitOnOurs() {
  for (let count = 0; count < EMITS; count++) ours.emit('payment.created', payment);
}

function nanosecondsPerEmit(loop) {
  heard = 0;
  const start = process.hrtime.bigint();
  loop();
  const elapsed = Number(process.hrtime.bigint() - start);
  if (heard !== EMITS * 7) throw new Error(`${loop.name} did not reach every listener`);
  return elapsed / EMITS;
}

const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, (_, round) => {
  const loops = round % 2 ? [emitOnMitt, emitOnOurs] : [emitOnOurs, emitOnMitt];
  return Object.fromEntries(loops.map((loop) => [loop.name, nanosecondsPerEmit(loop)]));
}).slice(WARM_UP_ROUNDS);

const quantile = (share, of) =>
  rounds.map(of).sort((a, b) => a - b)[Math.round(share * (ROUNDS - 1))];
const ratio = (share) => quantile(share, (it) => it.emitOnMitt / it.emitOnOurs).toFixed(2);

console.log(`emit to three listeners, Node ${process.versions.node}, ${ROUNDS} rounds`);
console.log(`mitt        ${quantile(0.5, (it) => it.emitOnMitt).toFixed(0)} ns`);
console.log(`paramguard  ${quantile(0.5, (it) => it.emitOnOurs).toFixed(0)} ns`);
console.log(`speed       ${ratio(0.5)}x mitt (quartiles ${ratio(0.25)} to ${ratio(0.75)})`);
