import * as z from 'zod';
import { isUncommon } from '../inputs/signup.js';

export const charge = () =>
  z.object({
    amount: z.int().min(1).max(1_000_000),
    token: z.string().regex(/^tok_[a-z0-9]+$/),
    currency: z.enum(['usd', 'eur', 'gbp']),
    note: z.string().max(200).optional(),
    recurring: z.boolean(),
    donor: z.object({ id: z.int().min(1), name: z.string() }),
  });

export const order = () =>
  z.object({
    id: z.int().min(1),
    items: z.array(
      z.object({ sku: z.string(), quantity: z.int().min(1), price: z.number().min(0) }),
    ),
  });

export const strings = () =>
  z.object({
    amount: z.coerce.number().int().min(1).max(1_000_000),
    token: z.string().regex(/^tok_[a-z0-9]+$/),
    currency: z.enum(['usd', 'eur', 'gbp']),
    note: z.string().max(200).optional(),
    recurring: z.stringbool(),
    donor: z.object({ id: z.coerce.number().int().min(1), name: z.string() }),
    paidAt: z.coerce.date(),
  });

export const union = () =>
  z.object({
    events: z.array(
      z.discriminatedUnion('type', [
        z.object({ type: z.literal('click'), x: z.int(), y: z.int() }),
        z.object({ type: z.literal('view'), path: z.string(), seconds: z.number().min(0) }),
        z.object({ type: z.literal('search'), query: z.string().max(100), hits: z.int().min(0) }),
        z.object({
          type: z.literal('purchase'),
          sku: z.string(),
          quantity: z.int().min(1),
          gift: z.boolean(),
        }),
      ]),
    ),
  });

export const record = () =>
  z.object({ attributes: z.record(z.string(), z.union([z.string(), z.number()])) });

export function tree() {
  const node = z.object({
    id: z.int().min(1),
    name: z.string(),
    get children() {
      return z.array(node).optional();
    },
  });
  return node;
}

export const product = () =>
  z.object({
    title: z.string().min(1).max(120),
    releasedOn: z.iso.date(),
    updatedAt: z.iso.datetime({ offset: true }),
    tags: z.array(z.string().max(30)).max(10),
    images: z.array(z.url()),
    offers: z
      .array(
        z.object({ sku: z.string(), price: z.number().min(0), sizes: z.array(z.string()).min(1) }),
      )
      .min(1),
  });

export const rows = () =>
  z.object({
    rows: z.array(
      z.object({ id: z.int().min(1), name: z.string(), score: z.number().min(0).max(100) }),
    ),
  });

export const signup = () =>
  z.object({
    email: z.email(),
    name: z.string().trim().min(2).max(50),
    password: z.string().min(8).refine(isUncommon),
    plan: z.enum(['free', 'pro']).default('free'),
  });
