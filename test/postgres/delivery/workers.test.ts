// vitest fails the run on an unhandled rejection, which is what would end a real worker's process.
import { once } from 'node:events';
import { createServer, connect as dial } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { validate } from 'paramguard';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { bosses } from '../support/packages.js';
import { gate } from '../support/promises.js';
import { eventually, useQueue } from '../support/queue.js';

const database = useDatabase();
const { isRealServer, settings } = database;

/** A way to the test's server that can be cut, as a restart cuts it, without stopping the server. */
async function interruptibleRoute() {
  const url = new URL(settings.connectionString);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const sockets = new Set();
  let isUp = true;
  const server = createServer((near) => {
    if (!isUp) return void near.destroy();
    const far = dial(target);
    for (const socket of [near, far]) sockets.add(socket.on('error', () => {}));
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  url.host = `127.0.0.1:${server.address().port}`;
  return {
    connectionString: url.href,
    setUp(value) {
      isUp = value;
      if (!isUp) for (const socket of sockets) socket.destroy();
    },
  };
}

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

describe.each(bosses)('a worker on pg-boss $version', (release) => {
  const { db, consume, jobsOf, startAnother } = useQueue(database, release);
  const publish = (type, data?) => db.transaction((tx) => tx.publish(type, data));

  test('retries after any error, and then stores it readably', async () => {
    const circular = Object.assign(new Error('round'), { code: 'E_ROUND' });
    circular.self = circular;
    const unreadable = Object.defineProperty(new Error('getter'), 'detail', {
      enumerable: true,
      get: () => JSON.parse('{'),
    });
    const secret = thrownBy(() =>
      validate({ pin: 'hunter2' }, { pin: { sensitive: true, min: 1 } }),
    );
    const cases = [
      [new Error('a\0b'), { message: 'a\\u0000b', stack: expect.stringContaining('workers.test') }],
      [new TypeError('Jo😀'.slice(0, 3)), { name: 'TypeError', message: 'Jo\\ud83d' }],
      [
        new Error('😀', { cause: { 'k\0': [5n] } }),
        { message: '😀', cause: { 'k\\u0000': ['5'] } },
      ],
      [new AggregateError([new Error('\0')], 'many'), { errors: [{ message: '\\u0000' }] }],
      [new Error(`x${'😀'.repeat(99_999)}`), { message: `x${'😀'.repeat(4999)}\\ud83d` }],
      [circular, { message: 'round', code: 'E_ROUND', self: '[Circular]' }],
      [unreadable, { message: 'getter', detail: '[Unreadable]' }],
      [secret, { name: 'ValidationError', message: secret.message }],
      ['bare\0', { message: 'bare\\u0000' }],
      [undefined, { message: 'A listener failed' }],
    ];
    const { emitter, heard } = await consume('odd', ['odd'], { retryLimit: 1 });
    emitter.on('odd', (index) => Promise.reject(cases[index][0]));
    for (const index of cases.keys()) await publish('odd', index);

    await eventually(async () =>
      expect((await jobsOf('odd')).map(({ state }) => state)).toEqual(cases.map(() => 'failed')),
    );
    const outputs = (await jobsOf('odd')).map(({ output }) => output);
    const like = (expected) => (output) => !thrownBy(() => expect(output).toMatchObject(expected));
    expect(cases.filter(([, expected]) => !outputs.some(like(expected)))).toEqual([]);
    expect(JSON.stringify(outputs)).not.toContain('hunter2');
    expect(heard).toHaveLength(cases.length * 2);
  });

  test('never overlaps a listener that outlasts its job, nor repeats it', async () => {
    const { emitter } = await consume('slow', ['slow'], { expireInSeconds: 1 });
    const steps = [];
    emitter.on('slow', async (name) => {
      steps.push(`start ${name}`);
      if (name === 'long') await sleep(3500);
      steps.push(`end ${name}`);
    });
    await publish('slow', 'long');
    await eventually(() => expect(steps).toHaveLength(1));
    await publish('slow', 'short');
    await eventually(async () =>
      expect((await jobsOf('slow')).map(({ state }) => state)).toEqual(['completed', 'completed']),
    );
    expect(steps).toEqual(['start long', 'end long', 'start short', 'end short']);
  });

  test.runIf(isRealServer).each(['resolves', 'throws'])(
    'goes on after the server was away while its listener %s',
    async (outcome) => {
      const route = await interruptibleRoute();
      const boss = await startAnother({ connectionString: route.connectionString });
      const errors = [];
      boss.on('error', (error) => errors.push(error));
      const { emitter, heard } = await consume(outcome, [outcome], { on: boss });
      const [inHand, cut] = [gate(), gate()];
      emitter.once(outcome, async () => {
        inHand.open();
        await cut.opened;
        if (outcome === 'throws') throw new Error('no database');
      });
      await publish(outcome, 1);
      await inHand.opened;
      route.setUp(false);
      await sleep(100);
      errors.length = 0;
      cut.open();
      await eventually(() => expect(errors).not.toEqual([]));
      route.setUp(true);
      await publish(outcome, 2);
      await eventually(() => expect(heard.map(({ data }) => data)).toContain(2));
    },
  );

  test.runIf(isRealServer)(
    'starts beside others that are also the first of their group',
    async () => {
      const { connectionString } = settings;
      const others = await Promise.all([1, 2, 3].map(() => startAnother({ connectionString })));
      const workers = await Promise.all(
        [...others, ...others, ...others].map((on, n) => consume(`new${n % 8}`, ['new'], { on })),
      );
      await publish('new');
      await eventually(() => expect(workers.flatMap(({ heard }) => heard)).toHaveLength(8));
    },
  );
});
