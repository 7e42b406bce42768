import * as z from 'zod';
import { isOnSale, isOpen, isUncommon, revokedTokens, toCents, toReference } from '../inputs.js';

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

const asItIs = (schema) => schema;

const orderWith = ({ id = asItIs, sku = asItIs, price = asItIs }) =>
  z.object({
    id: id(z.int().min(1)),
    items: z.array(
      z.object({ sku: sku(z.string()), quantity: z.int().min(1), price: price(z.number().min(0)) }),
    ),
  });

export const checkedOrder = () => orderWith({ id: (id) => id.refine(isOpen) });
export const transformedOrder = () => orderWith({ id: (id) => id.transform(toReference) });
export const checkedLines = () => orderWith({ sku: (sku) => sku.refine(isOnSale) });
export const transformedLines = () => orderWith({ price: (price) => price.transform(toCents) });

export const checkedCharge = () =>
  charge().extend({ token: charge().shape.token.refine((token) => !revokedTokens.has(token)) });

export function payment({ pattern, point }) {
  const toNumber =
    point === '.'
      ? (text) => Number(text.replace(/[^\d.]/g, ''))
      : (text) => Number(text.replace(/[^\d,]/g, '').replace(',', '.'));
  return z.object({
    amount: z
      .string()
      .regex(pattern)
      .transform((text) => toCents(toNumber(text)))
      .pipe(z.int().min(1)),
  });
}

export const birthday = () => z.object({ born: z.iso.date() });
export const meeting = () => z.object({ startsAt: z.coerce.date(), endsAt: z.coerce.date() });
export const alarm = () => z.object({ at: z.iso.time() });

// `z.coerce.date` would read these in the host's zone.
export function localMeeting() {
  const time = z.iso.datetime({ local: true }).transform((text) => new Date(`${text}Z`));
  return z.object({ startsAt: time, endsAt: time });
}

export function reading(unknownKeys) {
  // A loose object would copy them, which a verdict does not need.
  const object = unknownKeys === 'reject' ? z.strictObject : z.object;
  return object({
    sequence: z.number(),
    celsius: z.number(),
    ceiling: z.number(),
    station: z.string(),
    log: z.string(),
    calibrated: z.boolean(),
    sensor: object({ model: z.string(), channel: z.number(), heated: z.boolean() }),
  });
}
