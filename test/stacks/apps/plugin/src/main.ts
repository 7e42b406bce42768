import { addLocale, isValidationError } from 'paramguard';
import de from 'paramguard/locales/de';
import { comment, signup, taken, tracing } from '@/rules';

addLocale(de);
taken.add('ann');

const change = signup
  .pick('name', 'email')
  .extend({ note: { maxLength: 3 } })
  .partial();
const ann = { name: ' Ann ', email: 'ann@example.com' };

const form = new FormData();
for (const [key, value] of Object.entries({ ...ann, seats: '3', start: '3 March 2026' })) {
  form.set(key, value);
}

function thrownBy(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return isValidationError(error) && error.message;
  }
}

const answers = [
  signup.validate({ ...ann, address: { city: 'Ulm', other: 1 } }),
  signup.validate(form),
  signup.safeValidate({ login: 'ann', plan: 'gold', country: 'US', address: {} }).failures,
  signup['~standard'].validate({ ...ann, seats: 0 }),
  change.safeValidate({ email: 'ann', note: 'long' }, { locale: 'de' }).messages,
  thrownBy(() => comment.validate({ text: 'a', replies: [{ text: 'a b c d' }] })),
];

console.log(JSON.stringify({ answers, stack: tracing.validate({ at: 1 }).at }));
