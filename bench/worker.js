// One library's process. It lives for the whole run, so the library meets several schemas and
// inputs as it would in an app, and never shares optimiser state or a heap with another library.
import { deepStrictEqual } from 'node:assert';
import { inputCount, listOf, parsedInputs } from './inputs.js';
import { sink } from './outcome.js';
import { workloads } from './workloads.js';

const PASSES_TO_EARN_CODE = 6;

const libraryName = process.argv[2];
const library = await import(`./libraries/${libraryName}.js`);
let current;

// A key set to undefined counts as left out, since libraries differ there.
const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

const callOnce = (input) => current.call(current.renew ? current.renew(input) : input);

async function verify({ inputs, failures, output }) {
  for (const [index, input] of inputs.entries()) {
    const messages = await callOnce(input);
    if (messages.length !== failures || !messages.every((text) => text.length > 0)) {
      const shown = JSON.stringify(input).slice(0, 200);
      throw new Error(
        `Expected ${failures} failures for ${shown}, got ${JSON.stringify(messages)}`,
      );
    }
    if (output) deepStrictEqual(defined(sink.output), defined(output(index)));
  }
}

async function checkNearCases() {
  const { nearMisses, nearHits = [] } = current;
  const passes = async (text) => (await callOnce(JSON.parse(text))).length === 0;
  for (const text of nearMisses.map((input) => JSON.stringify(input))) {
    if (await passes(text)) throw new Error(`Wrongly accepted ${text}`);
  }
  for (const { input, output } of nearHits) {
    const text = JSON.stringify(input);
    if (!(await passes(text))) throw new Error(`Wrongly refused ${text}`);
    if (output) deepStrictEqual(defined(sink.output), output);
  }
}

function nanosecondsFor(calls) {
  const { call, inputs: originals, renew } = current;
  const inputs = renew ? listOf(calls, (at) => renew(originals[at % inputCount])) : originals;
  const mask = inputs.length - 1;
  let count = 0;
  let lastCharacters = 0;
  const start = process.hrtime.bigint();
  for (let index = 0; index < calls; index++) {
    const messages = call(inputs[index & mask]);
    count += messages.length;
    // Reading a character makes V8 finish joining a concatenated string, as printing it would.
    for (let at = 0; at < messages.length; at++) {
      lastCharacters |= messages[at].charCodeAt(messages[at].length - 1);
    }
  }
  return elapsedSince(start, calls, count, lastCharacters);
}

/** The loop of `nanosecondsFor`, one call at a time. Apart, so that sync calls pay for no `await`. */
async function awaitedNanosecondsFor(calls) {
  const { call, inputs } = current;
  let count = 0;
  let lastCharacters = 0;
  const start = process.hrtime.bigint();
  for (let index = 0; index < calls; index++) {
    const messages = await call(inputs[index % inputCount]);
    count += messages.length;
    for (const text of messages) lastCharacters |= text.charCodeAt(text.length - 1);
  }
  return elapsedSince(start, calls, count, lastCharacters);
}

function elapsedSince(start, calls, count, lastCharacters) {
  const elapsed = Number(process.hrtime.bigint() - start);
  if (count !== calls * current.failures || (count > 0 && lastCharacters === 0)) {
    throw new Error('The verdicts changed during timing');
  }
  return elapsed;
}

const timeCalls = (calls) => (current.awaits ? awaitedNanosecondsFor : nanosecondsFor)(calls);

const commands = {
  /** Sets a workload up and checks its verdicts. Null if this library has no way to run it. */
  async load(name) {
    const workload = workloads[name];
    const { shape, style, variant, input, failures: present } = workload;
    if (!library.shapes[shape] || !library.styles[style]) return null;
    const define = variant ? () => library.shapes[shape](variant) : library.shapes[shape];
    const call = await library.styles[style](define, variant);
    const failures = library.stopsAtFirstFailure ? Math.min(present, 1) : present;
    current = { ...workload, call, inputs: parsedInputs(input), failures, batch: inputCount };
    await verify(current);
    // A library that changed its inputs would be timed on other data than the rest.
    deepStrictEqual(current.inputs, parsedInputs(input));
    return { stopsEarly: failures < present };
  },

  /** Ours run generated code only after some hundred calls, and that is what is timed. */
  async checkVerdicts() {
    await checkNearCases();
    if (!libraryName.startsWith('paramguard')) return;
    for (let pass = 0; pass < PASSES_TO_EARN_CODE; pass++) await verify(current);
    await checkNearCases();
  },

  async warmUp(milliseconds) {
    if (current.warmUpCalls) await timeCalls(current.warmUpCalls);
    await commands.time(milliseconds);
  },

  /** Nanoseconds per call, over whole passes through the inputs. */
  async time(milliseconds) {
    let calls = 0;
    let elapsed = 0;
    while (elapsed < milliseconds * 1e6) {
      const took = await timeCalls(current.batch);
      calls += current.batch;
      elapsed += took;
      // Batches grow until reading the clock costs nothing next to them.
      if (took < 1e6) current.batch *= 2;
    }
    return elapsed / calls;
  },
};

process.on('message', async ({ command, argument }) => {
  try {
    process.send({ value: await commands[command](argument) });
  } catch (error) {
    process.send({ error: error.stack });
  }
});
process.send({});
