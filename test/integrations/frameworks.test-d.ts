import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type inferRouterInputs, initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { schema } from 'paramguard';
import { useFieldArray, useForm } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { goodOrder, order, search } from './schemas.js';

interface Order {
  email: string;
  plan: 'free' | 'pro';
  code: number;
  items: { qty: number }[];
}
type OrderSent = {
  email: string;
  plan?: 'free' | 'pro' | undefined;
  code: string;
  items: { qty: number }[];
};

const coerced = schema(order, { coerce: true });

test('a schema is a StandardSchemaV1', () => {
  expectTypeOf(order).toExtend<StandardSchemaV1<OrderSent, Order>>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof order>>().toEqualTypeOf<OrderSent>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof order>>().toEqualTypeOf<Order>();
});

test('under coerce the input keeps its objects and lists, and `is` claims nothing', () => {
  expectTypeOf<StandardSchemaV1.InferInput<typeof coerced>>().toEqualTypeOf<{
    email: unknown;
    plan?: unknown;
    code: unknown;
    items: { qty: unknown }[];
  }>();
  expectTypeOf(coerced.is).guards.toBeUnknown();
  const outer = schema({ inner: { required: true, with: coerced } });
  expectTypeOf(outer.is).guards.toEqualTypeOf<{ inner: unknown }>();
});

test('recursive schemas have an input type, with or without coerce', () => {
  const plain = schema({ id: { type: 'integer' }, kids: { each: { fields: () => plain } } });
  const exact: StandardSchemaV1.InferInput<typeof plain> = {};
  expectTypeOf(exact.kids?.[0]?.kids?.[0]?.id).toEqualTypeOf<number | null | undefined>();

  const tree = schema(
    { id: { type: 'integer' }, kids: { each: { fields: () => tree } } },
    { coerce: true },
  );
  expectTypeOf<StandardSchemaV1.InferInput<typeof tree>>().toEqualTypeOf<{
    id?: unknown;
    kids?: unknown[] | null | undefined;
  }>();
  expectTypeOf(tree.validate({}).kids?.[0]?.id).toEqualTypeOf<number | null | undefined>();
});

test('under coerce a date may be sent as anything', () => {
  const day = { required: true, type: 'date' } as const;
  const whole = schema({ $root: day }, { coerce: true });
  const inside = schema({ pair: { required: true, tuple: [day, day] } }, { coerce: true });
  expectTypeOf<StandardSchemaV1.InferInput<typeof whole>>().toBeUnknown();
  expectTypeOf<StandardSchemaV1.InferInput<typeof inside>>().toEqualTypeOf<{
    pair: [unknown, unknown];
  }>();
});

test('tRPC', () => {
  const t = initTRPC.create();
  const router = t.router({
    order: t.procedure.input(order).mutation(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<Order>();
    }),
    search: t.procedure.input(search).query(({ input }) => input.page),
  });
  expectTypeOf<inferRouterInputs<typeof router>['order']>().toEqualTypeOf<OrderSent>();
  const caller = router.createCaller({});
  expectTypeOf(caller.search({ page: '2' })).resolves.toBeNumber();
  // @ts-expect-error page is required
  caller.search({});
});

test('Hono', () => {
  const app = new Hono()
    .post('/orders', sValidator('json', order), (c) => {
      expectTypeOf(c.req.valid('json')).toEqualTypeOf<Order>();
      return c.body(null);
    })
    .get('/search', sValidator('query', search), (c) => {
      expectTypeOf(c.req.valid('query').page).toBeNumber();
      return c.body(null);
    });
  const client = hc<typeof app>('/');
  client.orders.$post({ json: goodOrder });
  client.search.$get({ query: { page: '2', tags: ['a'] } });
  // @ts-expect-error code is sent as text
  client.orders.$post({ json: { ...goodOrder, code: 3 } });
});

test('react-hook-form', () => {
  const form = useForm({ resolver: standardSchemaResolver(order) });
  expectTypeOf(form.getValues('code')).toBeString();
  form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Order>());
  // @ts-expect-error no such field
  form.register('emial');
});

test('react-hook-form under coerce', () => {
  const form = useForm({
    resolver: standardSchemaResolver(coerced),
    defaultValues: { email: '', items: [{ qty: '' }] },
  });
  form.register('items.0.qty');
  useFieldArray({ control: form.control, name: 'items' }).append({ qty: '1' });
  form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Order>());
  // @ts-expect-error no such field
  form.register('items.0.qyt');
  useForm({ resolver: standardSchemaResolver(coerced.pick('email').partial()) }).register('email');
});
