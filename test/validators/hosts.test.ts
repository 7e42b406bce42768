import fc from 'fast-check';
import { safeValidate } from 'paramguard';
import { expect, test } from 'vitest';
import { assertProperty } from '../support/properties.js';

const label = fc.constantFrom(
  ...['0', '1', '08', '010', '127', '255', '256', '4294967296', '0x', '0X7f', '0xg', '1a', 'a'],
  ...['a_b', 'A-b', 'a--b', 'xn--a', 'xn--mnchen-3ya', 'münchen', '１'],
);
const host = fc
  .tuple(fc.array(label, { minLength: 1, maxLength: 5 }), fc.constantFrom('', '', '.'))
  .map(([labels, end]) => labels.join('.') + end);

test("a host passes if the platform's parser reads it, and not as some other address", () => {
  assertProperty(
    host,
    (name) => {
      const url = `ftp://${name}`;
      const read = URL.canParse(url) ? new URL(url).hostname : undefined;
      const isSound = read !== undefined && (read === name || /[^\d.]/.test(read));
      const rules = { url: { isUrl: { protocols: ['ftp'] } } };
      expect(safeValidate({ url }, rules).ok, url).toBe(isSound);
    },
    3000,
  );
});
