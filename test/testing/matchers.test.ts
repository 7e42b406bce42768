import 'paramguard/vitest';
import {
  createEmitter,
  events,
  publish,
  RuleError,
  safeValidate,
  safeValidateAsync,
  validate,
  validateAsync,
} from 'paramguard';
import { anEventId, published, recordEvents } from 'paramguard/testing';
import { afterEach, describe, expect, test } from 'vitest';

const publishing = (types) => () => {
  for (const type of types) publish(type, {});
};

afterEach(() => expect(events.listenerCount()).toBe(0));

const aThenB = published('a').followedBy('b');
const aLaterB = published('a').andLater('b');

describe.each([
  ['toHavePublishedEvent', ['a'], ['a', 'xax'], ['', 'x']],
  ['toHavePublishedEvents', ['a', 'b'], ['ab', 'xabx', 'axab'], ['ba', 'axb', 'a']],
  ['toHavePublishedEvents', [aThenB], ['axab', 'aab'], ['axb']],
  ['toHavePublishedEvents', [aLaterB], ['ab', 'baxxb'], ['ba']],
  ['toHavePublishedEvents', [published('a').andLater('b', 'c')], ['abxbc'], ['abxc']],
  ['toHavePublishedEvents', [published('x').followedBy(aLaterB), 'c'], ['xaybc'], ['xyabc']],
  ['toHavePublishedEvents', [published('a').andLater('a')], ['axa'], ['a']],
  ['toHavePublishedEventsStartingWith', [aLaterB], ['ab', 'axbx'], ['xab', '']],
  ['toHavePublishedEventsEndingWith', [aLaterB], ['xab', 'abxb'], ['abx', '']],
  ['toHaveOnlyPublishedEvent', ['a'], ['a'], ['', 'aa', 'xa', 'ax']],
  ['toHaveOnlyPublishedEvents', ['a', 'b'], ['ab'], ['abx', 'xab', 'abab', 'a']],
  ['toHaveOnlyPublishedEvents', [aLaterB], ['ab'], ['axb']],
])('%s, case %#', (matcher, args, passing, failing) => {
  const rows = [
    ...passing.map((types) => [types, true]),
    ...failing.map((types) => [types, false]),
  ];
  test.each(rows)('"%s": %s, for a recorder and a sync or async function', async (types, holds) => {
    const assertion = (subject, plain) =>
      (plain ? expect(subject) : expect(subject).not)[matcher](...args);
    const run = publishing(types);
    const recorder = recordEvents();
    run();
    recorder.stop();
    for (const subject of [recorder, run]) {
      assertion(subject, holds);
      expect(() => assertion(subject, !holds)).toThrow('Expected the events');
    }
    const later = () => Promise.resolve().then(run);
    await assertion(later, holds);
    await expect(assertion(later, !holds)).rejects.toThrow('Expected the events');
  });
});

describe('descriptions', () => {
  const data = { total: { cents: 500, currency: 'usd' }, at: new Date(1), tags: [{ a: 1, b: 2 }] };
  const run = () => publish('receipt.sent', data);

  test.each([
    'receipt.sent',
    'receipt.*',
    '*',
    { type: 'receipt.*', data: { total: { cents: 500 } } },
    { id: anEventId(), type: 'receipt.sent', data: { total: { cents: 500 } } },
    { type: expect.stringMatching(/^receipt\./), createdAt: expect.any(String) },
    { data: { at: new Date(1), tags: [{ a: 1 }] } },
    expect.objectContaining({ type: 'receipt.sent' }),
  ])('%o matches', (description) => expect(run).toHavePublishedEvent(description));

  test.each([
    'receipt',
    'receipt.sent.*',
    'rec.*',
    { type: 'receipt.*', data: { tags: [] } },
    { data: { total: { cents: '500' } } },
    { data: { at: new Date(2) } },
    { data: { tags: [] } },
    { data: { total: undefined } },
    { data: { missing: {} } },
    { data: { total: expect.any(Number) } },
  ])('%o does not', (description) => expect(run).not.toHavePublishedEvent(description));

  test('a sequence is not changed by going on from it', () => {
    const start = published('a');
    start.followedBy('b');
    start.andLater('c');
    expect(publishing('a')).toHaveOnlyPublishedEvents(start);
  });

  test('a function is recorded without validation events', () => {
    expect(() => publish('a', validate({}, {}))).toHaveOnlyPublishedEvent('a');
  });

  test('expect.poll waits on a recorder, which stays subscribed', async () => {
    const bus = createEmitter();
    const recorder = recordEvents(bus);
    expect(recorder).not.toHavePublishedEvent('a');
    setTimeout(() => bus.emit('a'));
    await expect.poll(() => recorder, { interval: 1 }).toHavePublishedEvent('a');
  });
});

describe.each([
  ['a function', (run) => run],
  [
    'a recorder',
    (run) => {
      const recorder = recordEvents();
      run();
      recorder.stop();
      return recorder;
    },
  ],
])('validation events of %s', (_, subjectOf) => {
  const validating = (data) =>
    subjectOf(() => {
      publish('a', {});
      safeValidate(data, { n: { required: true } });
      publish('b', {});
    });

  test.each([
    'validation.failed',
    { type: 'validation.failed', data: { failures: [{ key: 'n' }] } },
    { type: expect.stringMatching(/^validation.f/) },
    expect.objectContaining({ type: 'validation.failed' }),
    published('a').followedBy('validation.failed', 'b'),
  ])('%o fails under .not just when it happened', (description) => {
    expect(() => expect(validating({})).not.toHavePublishedEvent(description)).toThrow('must not');
    expect(validating({ n: 1 })).not.toHavePublishedEvent(description);
  });

  test('count only where a step asks for them', () => {
    expect(validating({})).toHaveOnlyPublishedEvents('a', 'validation.*', 'validation.*', 'b');
    expect(validating({})).toHaveOnlyPublishedEvents('*', { type: expect.any(String) });
    expect(validating({})).not.toHavePublishedEvent({ type: expect.stringMatching(/failed/) });
  });
});

test('a failure on 10,000 events, its text included, costs a linear number of comparisons', () => {
  let comparisons = 0;
  const counting = (answer) => ({ data: { asymmetricMatch: () => ++comparisons > 0 && answer } });
  const [any, none] = [counting(true), counting(false)];
  const sequence = published(any).andLater(any).andLater(any, any).andLater(none);
  const run = publishing('a'.repeat(10_000));
  expect(() => expect(run).toHavePublishedEvents(sequence)).toThrow('Step 5');
  expect(comparisons).toBeLessThanOrEqual((5 + 1) * 10_000);
});

describe('toFailValidation', () => {
  const rules = { amount: { min: 1 }, name: { required: true } };
  const amount = { key: 'amount', rule: 'min' };
  const name = { key: 'name', rule: 'required' };
  const failing = () => validate({ amount: 0 }, rules);

  test('takes all the failures, in order, each in part', async () => {
    expect(failing).toFailValidation([amount, name]);
    expect(failing).toFailValidation([{ message: expect.stringContaining('1') }, { key: 'name' }]);
    expect(failing).toFailValidation();
    await expect(() => validateAsync({ amount: 0 }, rules)).toFailValidation([amount, name]);
  });

  test.each([[[amount]], [[name, amount]], [[amount, name, name]], [[amount, { rule: 'min' }]]])(
    'does not take %j',
    (list) => {
      expect(failing).not.toFailValidation(list);
      expect(() => expect(failing).toFailValidation(list)).toThrow('Got 2 failures');
    },
  );

  test('takes a failed result as it does an error', async () => {
    const returning = () => safeValidate({ amount: 0 }, rules);
    expect(returning).toFailValidation([amount, name]);
    expect(() => ({ ...returning() })).toFailValidation([amount, name]);
    expect(() => expect(returning).not.toFailValidation()).toThrow('returned a failed result');
    const later = () => safeValidateAsync({}, rules);
    await expect(expect(later).not.toFailValidation()).rejects.toThrow('returned a failed result');
    expect(() => safeValidate({ name: 'Ada' }, rules)).not.toFailValidation();
    expect(() => ({ ok: false, failures: ['disk full'] })).not.toFailValidation();
  });

  test('fails if nothing is thrown', async () => {
    expect(() => {}).not.toFailValidation();
    await expect(async () => {}).not.toFailValidation();
    await expect(expect(async () => {}).toFailValidation()).rejects.toThrow('threw nothing');
  });
});

describe.each([
  ['plain', (subject) => expect(subject)],
  ['under .not', (subject) => expect(subject).not],
])('mistakes, %s', (_, expecting) => {
  const run = publishing('a');

  test.each([
    [() => expecting(run).toHavePublishedEvents(), 'at least one event'],
    [() => published(), 'at least one event'],
    [() => published('a').followedBy(), 'at least one event'],
    [() => published('a').andLater(), 'at least one event'],
    [() => expecting(run).toHavePublishedEvent(undefined), 'not undefined'],
    [() => expecting(run).toHavePublishedEvents(['a', 'b']), 'as separate arguments'],
    [() => expecting(run).toHavePublishedEvent({ amount: 5 }), 'goes under data'],
    [() => expecting(run).toHavePublishedEvent('payment*'), 'an event type'],
    [() => expecting(run).toHavePublishedEvent({ type: '*.created' }), 'an event type'],
    [() => expecting(run).toHavePublishedEvent({ type: /^payment/ }), 'an event type'],
    [() => expecting(run).toHavePublishedEvent({ type: undefined }), 'an event type'],
    [() => expecting(run()).toHavePublishedEvent('a'), 'a recorder or a function'],
    [() => expecting(Promise.reject(1)).toHavePublishedEvent('a'), 'not a promise'],
    [() => expecting({}).toFailValidation(), 'a function to run'],
    [() => expecting(run).toFailValidation([]), 'at least one'],
    [() => expecting(run).toFailValidation(undefined), 'one list'],
    [() => expecting(run).toFailValidation([{ rules: 'min' }]), 'did you mean rule?'],
  ])('%s', (call, text) => {
    expect(call).toThrow(RuleError);
    expect(call).toThrow(text);
  });

  test.each([
    ['toHavePublishedEvent', ['a']],
    ['toFailValidation', []],
  ])("%s passes on the subject's own error", async (matcher, args) => {
    const error = new TypeError('Broken');
    const broken = () => {
      run();
      throw error;
    };
    expect(() => expecting(broken)[matcher](...args)).toThrow(error);
    await expect(expecting(async () => broken())[matcher](...args)).rejects.toBe(error);
  });
});
