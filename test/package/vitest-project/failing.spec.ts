import { publish } from 'paramguard';
import { expect, test } from 'vitest';

const pay = async () => publish('paid', {});

test('a wrong event', async () => {
  await expect(pay).toHavePublishedEventsStartingWith('refunded');
});

test('a forgotten await', () => {
  expect(pay).toHavePublishedEvent('paid');
});
