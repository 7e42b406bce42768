import { publish, validate } from 'paramguard';
import { anEventId, published, recordEvents } from 'paramguard/testing';
import { expect, test } from 'vitest';

function donate() {
  publish('transaction.created', {});
  publish('receipt.sent', { cents: 500, to: 'donor' });
}

test('every matcher', async () => {
  const recorder = recordEvents();
  expect(donate).toHavePublishedEvent({ id: anEventId(), data: { cents: expect.any(Number) } });
  recorder.stop();
  expect(recorder).toHavePublishedEvents(published('transaction.created').andLater('receipt.sent'));
  expect(recorder).toHavePublishedEventsStartingWith('transaction.created');
  expect(recorder).toHavePublishedEventsEndingWith('receipt.sent');
  expect(recorder).not.toHaveOnlyPublishedEvent('receipt.sent');
  const outcome: Promise<void> = expect(async () => donate()).toHaveOnlyPublishedEvents(
    'transaction.created',
    'receipt.sent',
  );
  await outcome;
  expect(() => validate({ n: 0 }, { n: { min: 1 } })).toFailValidation([{ key: 'n', rule: 'min' }]);
  // @ts-expect-error: were the types lost to `any`, this would compile
  expect(() => expect(donate).toHavePublishedEvents()).toThrow('at least one event');
});
