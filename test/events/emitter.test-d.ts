import { createEmitter, Observable, type ObserverOptions, Service } from 'paramguard';
import { expectTypeOf } from 'vitest';
import type { Emitter, OpenEvents, Subscription } from '../../src/events/types.js';

interface Events {
  'payment.created': { amount: number };
  'payment.card.failed': string;
  ready: undefined;
}

const bus = createEmitter<Events>();

const subscription = bus.on('payment.created', (payment, event) => {
  expectTypeOf(payment).toEqualTypeOf<{ amount: number }>();
  expectTypeOf(event.type).toEqualTypeOf<'payment.created'>();
});
expectTypeOf(subscription).toEqualTypeOf<Subscription>();
expectTypeOf(subscription).toExtend<Disposable>();

bus.before('payment.*', (data, event) => {
  expectTypeOf(data).toEqualTypeOf<{ amount: number } | string>();
  if (event.type === 'payment.card.failed') expectTypeOf(event.data).toEqualTypeOf<string>();
});
bus.after('payment.card.*', (data) => expectTypeOf(data).toEqualTypeOf<string>());
bus.once('*', (_, event) => expectTypeOf(event.type).toEqualTypeOf<keyof Events>());
expectTypeOf(bus.waitFor('payment.card.*')).toEqualTypeOf<Promise<string>>();

bus.on('payment.created', (payment) => payment.amount, { if: ({ amount }) => amount > 0 });
bus.on('payment.created', (n: number) => n, { with: (event) => event.data.amount });
bus.on('ready', (text) => expectTypeOf(text).toEqualTypeOf<string>(), { with: 'x' });
bus.attach((_, event) => expectTypeOf(event.type).toEqualTypeOf<keyof Events>()).detach([{}]);
bus.off('payment.created', (payment: { amount: number }) => payment);

bus.on(['payment.card.*', 'ready'], (data, event) => {
  expectTypeOf(data).toEqualTypeOf<string | undefined>();
  expectTypeOf(event.type).toEqualTypeOf<'payment.card.failed' | 'ready'>();
});
// @ts-expect-error: an unknown name in a list
bus.on(['ready', 'raedy'], () => {});

class Audit {
  onReady() {}
}
bus.attach(new Audit(), Audit, { onReady() {} }, [new Audit()], { once: true });
bus.attach(new Audit(), (_, event) => expectTypeOf(event.type).toEqualTypeOf<keyof Events>());
bus.detach(new Audit(), new Audit());
[new Audit()].forEach(bus.detach);
// @ts-expect-error: a wrong option
bus.attach(new Audit(), { once: 1 });
expectTypeOf([bus.isChanged(), bus.isAttached(Audit)]).toEqualTypeOf<boolean[]>();

bus.emit('ready');
// biome-ignore lint/suspicious/noConfusingVoidType: users write this for an event without data.
createEmitter<{ ready: void }>().emit('ready');
expectTypeOf(bus.emitAsync('payment.card.failed', 'x')).toEqualTypeOf<Promise<boolean>>();
// @ts-expect-error: an unknown name
bus.on('payment.craeted', () => {});
// @ts-expect-error: a pattern that nothing matches
bus.on('order.*', () => {});
// @ts-expect-error: the wrong data
bus.on('payment.created', (text: string) => text);
// @ts-expect-error: `with` gives the wrong data
bus.on('ready', (text: string) => text, { with: 1 });
// @ts-expect-error: an unknown option
bus.on('ready', () => {}, { onse: true });
// @ts-expect-error: the wrong data
bus.emit('payment.created', 'x');
// @ts-expect-error: no data
bus.emit('payment.created');
// @ts-expect-error: a pattern
bus.emit('payment.*', 'x');
// @ts-expect-error: the data does not suit both
bus.notify(['payment.created', 'payment.card.failed'], 'x');

declare const open: Emitter<OpenEvents<Events>>;
open.on('payment.created', (data) => expectTypeOf(data).toEqualTypeOf<{ amount: number }>());
open.on('payment.card.*', (data) => expectTypeOf(data).toEqualTypeOf<string>());
open.on('other', (data) => expectTypeOf(data).toBeUnknown());
open.on('other.*', (data) => expectTypeOf(data).toBeUnknown());
open.on('*', (data) => expectTypeOf(data).toBeUnknown());
open.emit('other');
createEmitter().emit(String(1), 1);
// @ts-expect-error: a known name keeps its type
open.emit('payment.created', 1);

createEmitter({ subject: new Date() }).on('a', (_, { subject }) => subject.getTime());

class Order extends Observable<Events> {
  static trackInstances = true;
  total = 0;
  pay() {
    this.on('ready', (_, { subject }) => subject.total);
    return this.emit('payment.created', { amount: 1 });
  }
}
class Rush extends Order {
  hours = 1;
}

expectTypeOf(new Order()).toExtend<Emitter<Events>>();
expectTypeOf(new Rush().attach({})).toEqualTypeOf<Rush>();
new Rush().on('ready', (_, { subject }) => expectTypeOf(subject).toEqualTypeOf<Rush>());
Rush.on('payment.card.*', (data, { subject }) => {
  expectTypeOf(data).toEqualTypeOf<string>();
  expectTypeOf(subject).toEqualTypeOf<Rush>();
});
Order.emitAll('ready');
// @ts-expect-error: an unknown name
Order.on('other', () => {});
// @ts-expect-error: the wrong data
Order.emitAll('payment.created', 1);

class Untyped extends Observable {}
Untyped.on('any', (data) => expectTypeOf(data).toBeUnknown());

class Signup extends Service<{ success: string }> {
  constructor(readonly user: string) {
    super();
  }
  async call() {
    return this.emit('success', this.user);
  }
}
class Ping extends Service {
  call() {
    return 1;
  }
}

const outcome = Signup.run(['Ada'], (signup) =>
  signup.on('success', (name) => expectTypeOf(name).toEqualTypeOf<string>()),
);
expectTypeOf(outcome).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(Ping.run()).toEqualTypeOf<number>();
// @ts-expect-error: the wrong argument
Signup.run([1]);
// @ts-expect-error: no arguments
Signup.run();

export class Overriding extends Observable {
  override attach(observer: object, options?: ObserverOptions) {
    return super.attach(observer, options);
  }
  override detach(observer: object) {
    return super.detach(observer);
  }
}
