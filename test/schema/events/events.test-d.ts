import { defineEvent, events, type Failure, publish, schema } from 'paramguard';
import { expectTypeOf } from 'vitest';

const paymentCreated = defineEvent('payment.created', {
  amount: { required: true, type: 'integer' },
  currency: { type: 'string', default: 'usd', nullable: false },
});

expectTypeOf(paymentCreated.type).toEqualTypeOf<'payment.created'>();
paymentCreated.on((payment, event) => {
  expectTypeOf(payment).toEqualTypeOf<{ amount: number; currency: string }>();
  expectTypeOf(event.id).toEqualTypeOf<string>();
});
paymentCreated.on(() => {}, { if: (payment) => payment.amount > 1 });
expectTypeOf(paymentCreated.publish({ amount: 1 }).data.currency).toEqualTypeOf<string>();
// @ts-expect-error the payload is typed from the rules
paymentCreated.publish({ amount: '1' });
// @ts-expect-error amount is required
paymentCreated.publish({});

expectTypeOf(publish('note.added', 1).createdAt).toEqualTypeOf<string>();

events.on('validation.failed', ({ name, failures }) => {
  expectTypeOf(name).toEqualTypeOf<string | undefined>();
  expectTypeOf(failures).toEqualTypeOf<readonly Failure[]>();
});
events.on('note.added', (data) => expectTypeOf(data).toBeUnknown());

const charge = schema({ amount: { required: true } });
charge.events.on('validation.started', ({ input }) => expectTypeOf(input).toBeUnknown());
// @ts-expect-error a schema has validation events only
charge.events.on('payment.created', () => {});
