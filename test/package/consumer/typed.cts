import paramguard = require('paramguard');

export const amount: number = paramguard.validate({}, { n: { required: true, type: 'integer' } }).n;

import de from 'paramguard/locales/de';

paramguard.addLocale(de);

declare module 'paramguard' {
  interface CustomRules {
    divisibleBy: number;
  }
}
