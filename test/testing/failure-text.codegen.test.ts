// Needs code generation only because vitest reads a snapshot file by evaluating it.
import 'paramguard/vitest';
import { readFileSync } from 'node:fs';
import { publish, ValidationError, validate } from 'paramguard';
import { anEventId, published } from 'paramguard/testing';
import { expect, test } from 'vitest';

function textOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return error.message;
  }
  throw new Error('The assertion passed');
}

const [created, paid, sent] = ['transaction.created', 'payment.created', 'receipt.sent'];
function donate() {
  publish(created, { id: 7 });
  publish(paid, { amount: 400 });
  publish(sent, { total: { cents: 400 } });
}
const invalid = () => validate({ amount: 0 }, { amount: { min: 1 }, name: { required: true } });
const [amount, name] = [{ key: 'amount', rule: 'min' }, { key: 'name' }];

test.each(
  Object.entries({
    absent: () => expect(donate).toHavePublishedEvent('transaction'),
    'no events': () => expect(() => {}).toHavePublishedEvent(paid),
    'wrong next': () => expect(donate).toHavePublishedEvents(created, sent, paid),
    'none later': () => expect(donate).toHavePublishedEvents(published(paid).andLater(created)),
    'ran out': () => expect(donate).toHavePublishedEvents(sent, paid),
    asymmetric: () =>
      expect(donate).toHavePublishedEvent({
        id: anEventId(),
        type: expect.stringMatching(/^pay/),
        data: { amount: expect.any(String) },
      }),
    start: () => expect(donate).toHavePublishedEventsStartingWith(paid),
    end: () => expect(donate).toHavePublishedEventsEndingWith(created, paid),
    'only one': () => expect(donate).toHaveOnlyPublishedEvent(created),
    'only, gap': () => expect(donate).toHaveOnlyPublishedEvents(published(created).andLater(sent)),
    'not one': () => expect(donate).not.toHavePublishedEvent(paid),
    'not several': () =>
      expect(donate).not.toHavePublishedEvents(published(created).andLater(sent)),
    'not start': () => expect(donate).not.toHavePublishedEventsStartingWith(created),
    'not end': () => expect(donate).not.toHavePublishedEventsEndingWith(paid, sent),
    'not only': () => expect(donate).not.toHaveOnlyPublishedEvents(created, paid, sent),
    pattern: () => expect(donate).not.toHavePublishedEvent('payment.*'),
    'validation event': () =>
      expect(() => validate({}, {})).not.toHavePublishedEvent('validation.passed'),
    'no throw': () => expect(() => {}).toFailValidation([amount]),
    'wrong rule': () => expect(invalid).toFailValidation([{ ...amount, rule: 'max' }, name]),
    'extra failure': () => expect(invalid).toFailValidation([amount]),
    'missing failure': () => expect(invalid).toFailValidation([amount, name, { key: 'email' }]),
    'not these failures': () => expect(invalid).not.toFailValidation([amount, name]),
    'not any failure': () => expect(invalid).not.toFailValidation(),
  }),
)('%s', (_, assertion) => expect(textOf(assertion)).toMatchSnapshot());

test('the docs show the real text', () => {
  const sequence = published(created).andLater({ type: sent, data: { total: { cents: 500 } } });
  const page = readFileSync(new URL('../../docs/testing.md', import.meta.url), 'utf8');
  expect(page).toContain(textOf(() => expect(donate).toHavePublishedEvents(sequence)));
});

test('a long list is cut to the events around the break', () => {
  const many = () => {
    for (let n = 1; n <= 10_000; n++) publish(n === 5000 ? 'a' : 'tick', { n });
  };
  expect(textOf(() => expect(many).toHavePublishedEvents('a', 'b'))).toMatchSnapshot();
});

test('large, cyclic and unreadable data stay short and on one line', () => {
  const cyclic = { text: 'x\n'.repeat(9999), big: 1n };
  cyclic.self = cyclic;
  const unreadable = Object.defineProperty({}, 'x', { enumerable: true, get: () => null.x });
  const run = () => [cyclic, unreadable, Array(9999).fill(1)].map((data) => publish('a', data));
  const lines = textOf(() => expect(run).toHavePublishedEvent('b')).split('\n');
  expect(lines).toHaveLength(9);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(200);
});

test('a long list of failures is cut too', () => {
  const run = () => {
    throw new ValidationError(Array(1000).fill({ message: 'Wrong' }));
  };
  expect(textOf(() => expect(run).not.toFailValidation())).toMatch(/^(.*\n){18} {2}… 985 more$/);
});
