import { isIP } from 'node:net';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { RuleError, validators } from 'paramguard';
import { describe, expect, it } from 'vitest';
import * as family from '../../src/validators/formats.js';
import { describeBothPaths } from '../support/paths.js';
import { assertProperty } from '../support/properties.js';
import { describeRule } from '../support/tables.js';

const formats = Object.fromEntries(Object.entries(family).filter(([name]) => name in validators));
const words = (text) => text.trim().split(/\s+/);
const UUID = '2eb8aa08-aa98-11ea-b4aa-73b441d16380';

const emails = {
  passes: [
    ...words(`a@b.c first.last+tag@mail.example.org o'neil@example.ie A@EXAMPLE.COM .a..b@x.org
      jürgen@müller.example 用户@例子.中国 संपर्क@उदाहरण.भारत a@xn--mller-kva.example`),
    `a@${'b'.repeat(63)}.org`,
    `${'a'.repeat(248)}@x.org`,
    `${'𠮷'.repeat(248)}@x.org`,
  ],
  fails: [
    ...words(`a a@ @x.org a@localhost a@b@x.org a@.org a@x..org a@x.org. a@-x.org a@x-.org
      a@x_y.org "a"@x.org a@[192.0.2.1] a@x.org,b@x.org <a@x.org> 😀@x.org a＠x.org`),
    ...['', ' a@x.org', 'a b@x.org', 'a@x.org\n', 'a\u200b@x.org', '\u3164@x.org', '\ud83d@x.org'],
    `a@${'b'.repeat(64)}.org`,
    `${'a'.repeat(249)}@x.org`,
    ['a@x.org'],
  ],
};
describeRule('isEmail', [emails]);

describeRule('isUrl', [
  {
    passes: words(`http://localhost http://localhost:3000/ HTTPS://Example.COM https://example.com.
      https://user:p%40ss@example.com:65535/a/../b?c=d&e[]=f|g#h https://example.com?a=@b
      http://192.0.2.1 http://[2001:db8::1]:80/ https://müller.example/straße http://my_service`),
    fails: [
      ...words(`example.com //example.com http: http:// http:foo http:/foo http:///foo http://?a
        ftp://example.com javascript:alert(1) httpx://example.com http://:80 http://a@ http://a:
        http://a:65536 http://a:b http://a@b@c http://a..b http://.a http://-a.com http://%61.com
        http://1 http://0x7f.1 http://192.0.2.01 http://192.0.2.256 http://192.0.2.1. http://a。b
        http://[::1 http://[:::] http://[::1]a http://2001:db8::1 http://a/%zz http://a/100%
        http://a/<b> http://a/"b" http://a,b http://１９２.0.2.1`),
      ...['', ' http://a', 'http://a ', 'http://a/b c', 'ht\ttp://a', 'http://a\n', 'http://a/\0'],
      ...['http:\\\\a', 'http://a\\@b', 'http://a\u00adb', 'http://a/\u202e', 'http://a/\ud83d'],
      `http://${'a'.repeat(64)}.com`,
      new URL('https://example.com'),
    ],
  },
  { arg: {}, passes: ['https://a'], fails: ['ftp://a'] },
  { arg: { protocols: ['WSS'] }, passes: ['wss://a'], fails: ['https://a', 'wss:a', 'wss:///a'] },
  {
    arg: { protocols: ['mailto', 'postgres', 'file', 'git+ssh'] },
    passes: words('mailto:a@x.org postgres://u:p@db:5432/x postgres:///x file:///a git+ssh://a/b'),
    fails: words('mailto: postgres:// postgres://db:x file:a file:/a file://a:1/b'),
  },
  { arg: false, passes: ['anything'] },
]);

const uuids = {
  passes: [UUID, UUID.toUpperCase(), UUID.replace(/\w/g, '0'), UUID.replace(/\w/g, 'f')],
  fails: [`{${UUID}}`, `urn:uuid:${UUID}`, `${UUID}\n`, UUID.replaceAll('-', ''), '', [UUID]],
};
describeRule('isUuid', [uuids]);

const v4 = words('0.0.0.0 192.0.2.1 255.255.255.255');
const v6 = words(':: ::1 1:: 2001:DB8::8a2e 1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: ::ffff:192.0.2.1');
const neither = [
  ...words(`1.2.3 1.2.3.4.5 256.0.0.1 01.2.3.4 0x1.2.3.4 192.0.2.0/24 192.0.2.1:80 ::: 1::2::3 :1
    1:2:3:4:5:6:7 1:2:3:4:5:6:7::8 12345:: ::g [::1] fe80::1%eth0 ::1.2.3 1.2.3.4::`),
  ...['', ' ::1', '192.0.2.1\n', 1],
];
const addresses = [
  { arg: true, passes: [...v4, ...v6], fails: neither },
  { arg: 4, passes: v4, fails: [...v6, ...neither] },
  { arg: 6, passes: v6, fails: [...v4, ...neither] },
];
describeRule('isIp', [...addresses, { arg: false, passes: ['anything'] }]);

describeRule('isIsoDate', [
  {
    passes: words('2026-05-27 2024-02-29 2000-02-29 0001-01-01'),
    fails: [...words('1900-02-29 2026-04-31 2026-5-27 20260527 2026-05-27T10:00:00Z'), new Date(0)],
  },
]);

describeRule('isIsoDateTime', [
  {
    passes: words(`2026-05-27T10:00:00Z 2026-05-27t10:00:00.123456789z 2026-05-27T10:00:00-00:00
      2016-12-31T23:59:60Z 2015-06-30t23:59:60.5z 2017-01-01T05:29:60+05:30`),
    fails: [
      ...words(`2026-05-27 2026-05-27T10:00Z 2026-05-27T10:00:00 2026-05-27T10:00:00.Z
        2026-05-27T10:00:00+0200 2026-05-27T24:00:00Z 2026-02-30T10:00:00Z 2016-12-30T23:59:60Z
        2016-12-31T23:59:60+01:00 2017-01-01T00:00:60Z`),
      '2026-05-27 10:00:00Z',
      new Date(0),
    ],
  },
]);

describeBothPaths('format rules', ({ runField }) => {
  it.each([
    [{ isEmail: true }, 'must be an email address'],
    [{ isUrl: true }, 'must be a URL'],
    [{ isUuid: true }, 'must be a UUID'],
    [{ isIp: true }, 'must be an IP address'],
    [{ isIp: 6 }, 'must be an IPv6 address'],
    [{ isIsoDate: true }, 'must be a date as YYYY-MM-DD'],
    [{ isIsoDateTime: true }, 'must be a date and time such as 2026-05-27T10:00:00Z'],
  ])('word %j', (rules, reason) => {
    expect(runField('?', rules).messages).toEqual({ x: [reason] });
  });

  it.each([
    { isEmail: 'yes' },
    { isIp: '4' },
    { isIp: 5 },
    { isUrl: ['https'] },
    { isUrl: { protocol: ['https'] } },
    { isUrl: { protocols: 'https' } },
    { isUrl: { protocols: [] } },
    { isUrl: { protocols: ['https:'] } },
  ])('refuse the argument in %j', (rules) => {
    expect(() => runField('?', rules)).toThrow(RuleError);
  });
});

describe('very long text', () => {
  const long = (piece) => piece.repeat(200_000);

  it.each(['a', 'a.', 'a-', '@', '1:', '0', '[', '%', '例'])('made of %s fails', (piece) => {
    const run = long(piece);
    const starts = ['', 'a@', 'http://', 'http://[', 'http://a:', '2026-05-27T10:00:00.'];
    for (const text of starts.flatMap((start) => [start + run, `${start}${run}!`])) {
      expect(Object.keys(formats).filter((rule) => validators[rule](text))).toEqual([]);
    }
  });

  it('passes where the format has no limit', () => {
    expect(validators.isUrl(`https://example.com/${long('例%20/')}`)).toBe(true);
    expect(validators.isIsoDateTime(`2026-05-27T10:00:00.${long('9')}Z`)).toBe(true);
  });
});

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((all) => all.join(''));

it('isIp agrees with node:net wherever :: and an IPv4 ending can stand', () => {
  const groups = (count) => Array(count).fill('a1');
  for (let before = 0; before <= 9; before++) {
    for (let after = 0; after <= 9; after++) {
      for (const ending of [[], ['192.0.2.1']]) {
        for (const gap of [':', '::']) {
          const text = groups(before).join(':') + gap + [...groups(after), ...ending].join(':');
          expect([text, validators.isIp(text)]).toEqual([text, isIP(text) !== 0]);
        }
      }
    }
  }
});

it('isUrl passes only what the URL constructor reads with the host as typed', () => {
  let passed = 0;
  const pieces = [...words('a b a b 1 0x . : @ / ? # %41 % [::1] - \\ 192.0.2.1'), ' '];
  const check = (rest) => {
    if (!validators.isUrl(`http://${rest}`)) return;
    passed++;
    const typed = rest.split(/[/?#]/)[0].replace(/^.*@|:\d+$/g, '');
    expect(new URL(`http://${rest}`).hostname).toBe(typed);
  };
  assertProperty(joined(pieces, 6), check, 3000);
  expect(passed).toBeGreaterThan(100);
});

// Ajv compiles with `new Function`.
it
  .skipIf(process.env.CODE_GENERATION === 'forbidden')
  .each([
    ['isEmail', true, emails],
    ['isUuid', true, uuids],
    ...addresses.map((row) => ['isIp', row.arg, row]),
  ])('the JSON Schema of %s: %s gives the same verdicts under ajv', (rule, arg, row) => {
  const isValid = new Ajv().compile(formats[rule].jsonSchema(arg));
  expect(row.passes.filter((value) => !isValid(value))).toEqual([]);
  expect(row.fails.filter((value) => isValid(value))).toEqual([]);
});

const strayDots = ['.ada@example.org', 'ada.@example.org', 'a..da@example.org', 'é..a@example.org'];

describeRule('isEmail', [
  {
    arg: { strictDots: true },
    passes: ['a.d.a@mail.example.org', 'é.a+b@example.org'],
    fails: [...strayDots, 'ada@example', 1],
  },
  { arg: { strictDots: false }, passes: strayDots, fails: ['ada'] },
  { arg: {}, passes: strayDots },
]);
