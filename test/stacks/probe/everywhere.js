// What must work in every stack. `../answers.ts` has the results.
import { addLocale, events, safeValidate, safeValidateAsync, strictSchema } from 'paramguard';
import { isValidationError } from 'paramguard/lite';
import de from 'paramguard/locales/de';
import addEven from './required.cjs';

export function thrownBy(action) {
  try {
    return action();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const order = strictSchema({
  day: { type: 'plainDate', coerce: true },
  lines: { each: { fields: { sku: 'string', count: { type: 'integer', min: 1 } } } },
});

const said = (...call) => safeValidate(...call).error?.message;

export async function everywhere() {
  addLocale(de);
  addEven();
  const heard = [];
  events.on('validation.failed', ({ failures }) => heard.push(failures[0].rule));
  // Often enough for any build that generates code to do so.
  const sent = { day: '3 March 2026', lines: [{ sku: 'a', count: 2, admin: true }] };
  const outputs = Array.from({ length: 1200 }, () => order.validate(sent));
  const taken = { name: { check: async (name) => name !== 'ada' || 'is taken' } };
  return {
    outputs: [outputs[0], outputs[1199]],
    nested: order.safeValidate({ day: '2026-03-03', lines: [{ sku: 'a', count: 0 }] }).messages,
    alternatives: said({ id: true }, { id: { anyOf: [{ type: 'string' }, { type: 'integer' }] } }),
    requiredRule: said({ seats: 3 }, { seats: { even: true } }),
    german: said({ name: 'a' }, { name: { minLength: 2 } }, { locale: 'de' }),
    async: (await safeValidateAsync({ name: 'ada' }, taken)).messages,
    monthAgo: order.validate({ ...sent, day: '1 month ago' }, { now: new Date('2026-03-31') }).day,
    isOurError: isValidationError(order.safeValidate({}).error),
    heard,
  };
}

/** What the builds for pages leave out. */
export const onServers = () => ({
  published: order['~standard'].jsonSchema.input({ target: 'draft-07' }).required,
  mistake: thrownBy(() => strictSchema({ name: { type: 'string', minLength: -1 } })),
});
