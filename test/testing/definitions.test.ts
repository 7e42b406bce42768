import 'paramguard/vitest';
import { defineEvent } from 'paramguard';
import { expect, it } from 'vitest';

it("takes an event's definition for its type", () => {
  const paid = defineEvent('payment.created', {});
  const refunded = defineEvent('payment.refunded', {});
  expect(() => paid.publish({})).toHavePublishedEvent(paid);
  expect(() => paid.publish({})).not.toHavePublishedEvent(refunded);
});
