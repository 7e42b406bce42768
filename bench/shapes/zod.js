import * as z from 'zod';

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
