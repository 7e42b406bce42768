import fc from 'fast-check';
import { validateBody } from 'paramguard/http';
import { expect, test } from 'vitest';
import { JSON_TYPE } from './support.js';

async function faultIn(body) {
  const request = new Request('http://localhost/', { method: 'POST', headers: JSON_TYPE, body });
  const { message } = await validateBody(request, {}).catch((error) => error);
  return message.replace('The body is not valid JSON: unexpected ', '');
}

test.each([
  ['{"a":hunter2}', 'text at line 1, column 6'],
  ['{\r\n  "a": 1,\r\n}', 'text at line 3, column 1'],
  ['{\n  "a": 1\n  "b": 2\n}', 'text at line 3, column 3'],
  ["{'a':1}", 'text at line 1, column 2'],
  ['\ufeff{“a”:1}', 'text at line 1, column 2'],
  ['["😀", NaN]', 'text at line 1, column 7'],
  ['{"path":"C:\\Users"}', 'text at line 1, column 12'],
  ['{"a":"two\nlines"}', 'text at line 1, column 10'],
  ['{"zip":01234}', 'text at line 1, column 9'],
  ['[1,]', 'text at line 1, column 4'],
  ['{"a":[}]', 'text at line 1, column 7'],
  ['{} {}', 'text at line 1, column 4'],
  ['{"a":"cut', 'end at line 1, column 10'],
  ['{"a":[{},[]]', 'end at line 1, column 13'],
  [' ', 'end at line 1, column 2'],
])('the fault in %j', async (body, expected) => {
  expect(await faultIn(body)).toBe(expected);
});

test('a body of any depth or length is placed', async () => {
  expect(await faultIn('['.repeat(1e6))).toBe('end at line 1, column 1000001');
  expect(await faultIn(`"${'\\n'.repeat(5e5)}`)).toBe('end at line 1, column 1000002');
});

test('a stray character is found wherever it stands in any document', () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue(), fc.nat(), async (value, pick) => {
      const lines = JSON.stringify(value, null, 2).split('\n');
      const at = pick % lines.length;
      const column = [...lines[at]].length + 1;
      lines[at] += '#';
      expect(await faultIn(lines.join('\n'))).toBe(`text at line ${at + 1}, column ${column}`);
    }),
    { seed: 1 },
  ));
