import { addLocale, type CustomRules, type Infer, schema, validate } from 'paramguard';
import de from 'paramguard/locales/de';
import { recordEvents } from 'paramguard/testing';

const charge = schema({
  amount: { required: true, type: 'integer', min: 1 },
  currency: { required: true, includedIn: ['usd', 'eur'] },
  note: { type: 'string' },
});

export const accepted: Infer<typeof charge> = { amount: 5, currency: 'usd' };
export const currency: 'usd' | 'eur' = charge.validate(accepted).currency;
export const amount: number = validate({}, { n: { required: true, type: 'integer' } }).n;
export const paid: boolean = recordEvents().received('paid');

// @ts-expect-error: were the types lost to `any`, this would compile
export const text: string = charge.validate(accepted).amount;

addLocale(de);

// Declared in typed.cts: both kinds of module see one set of types.
export const divisor: CustomRules['divisibleBy'] = 2;
