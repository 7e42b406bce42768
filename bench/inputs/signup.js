import { withEach } from './support.js';

const commonPasswords = new Set(['password', '12345678', 'qwertyuiop']);

/** The check of the user's own, which every library calls. */
export const isUncommon = (password) => !commonPasswords.has(password);

/** What `signup` must become. */
export const cleanSignup = (index) => ({
  email: `member.${index}@example.org`,
  name: `Member ${index}`,
  password: `correct horse ${index}`,
  plan: index % 3 === 0 ? 'pro' : 'free',
});

/** Half of the names need trimming, most plans are left out, and one key has no rules. */
export function signup(index) {
  const { email, name, password, plan } = cleanSignup(index);
  return {
    email,
    name: index % 2 === 0 ? `  ${name} ` : name,
    password,
    plan: plan === 'free' ? undefined : plan,
    referrer: `campaign-${index}`,
  };
}

export const signupMisses = withEach(signup(1), {
  email: [undefined, 5, 'member', 'member@', 'a member@example.org'],
  name: [undefined, 5, ' x ', 'x'.repeat(51)],
  password: [undefined, 'short', 'password'],
  plan: ['gold'],
});
