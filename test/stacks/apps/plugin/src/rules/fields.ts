import { addValidator, defineRules } from 'paramguard';
import limits from './limits.json';

export enum Plan {
  Free = 'free',
  Team = 'team',
}

addValidator('maxWords', (text, most: number) => String(text).split(' ').length <= most, {
  message: '{label} must have at most {arg} words',
});

export const required = <const Type extends string>(type: Type) =>
  ({ required: true, type }) as const;

export const contact = defineRules({
  name: { ...required('string'), trim: true, maxLength: limits.longestName },
  email: { ...required('string'), isEmail: true },
  country: { includedIn: limits.countries },
});
