import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const DATE_CAUSES = [
  [
    'exists in the calendar',
    [
      '2026-02-30',
      '2026-13-01',
      '20260230',
      '20260230T100000Z',
      '2026-02-29T10:00:00Z',
      '2026/4/31',
      '31.04.2026',
      '2/30/2026',
      '2026年2月30日',
      'Feb 29, 2026',
      'Mon, 31 April 2026 10:00 GMT',
      'June thirty-first, 2026',
      'May 32, 2026',
    ],
  ],
  ['to 23:59:59', ['2026-05-27T25:00:00Z', 'May 27, 2026 10:61', '2026-05-27 23:59:60']],
  [
    'weekday',
    ['Thu, 27 May 2026', '2026-05-27 (Mon)', 'Mon 03/04/2026', 'Fri May 27 10:00:00 2026'],
  ],
  [
    'name is ambiguous',
    [
      'May 27, 2026 10:00 CST',
      '2026-05-27 10:00:00 ist',
      'tomorrow 5pm BST',
      'Wed May 27 06:00:00 AST 2026',
    ],
  ],
  ['known time zone', ['May 27, 2026 10:00 Mars/Olympus', '2026-05-27 10:00 SAST']],
  [
    '%2B',
    [
      '2026-05-27T10:00:00 02:00',
      '2026-05-27T10:00:00.123 0530',
      '2026-05-27T10:00 02',
      '2026-05-27 10:00:00 02:00',
      '2026-05-27 10:00  02:00',
      'Wed, 27 May 2026 10:00:00  0200',
      'May 27, 2026 3:30 PM GMT 5:30',
      'Wed May 27 2026 12:00:00 GMT 0200 (Central European Summer Time)',
      ' 7d',
    ],
  ],
];

describeBothPaths('a failure names its cause', ({ prepare }) => {
  /** One set of rules serves all values, so that wording kept from an earlier failure would show. */
  const saying = (rules) => {
    const run = prepare({ x: rules });
    return (x) =>
      run({ x })
        .failures.map(({ rule, reason }) => `${rule}: ${reason}`)
        .join();
  };

  for (const [rule, rules] of [
    ['type', { type: 'date', coerce: true }],
    ['type', { type: 'plainDate', coerce: true }],
    ['canBeDate', { canBeDate: true }],
    ['after', { after: new Date(0) }],
    ['min', { min: new Date(0) }],
  ]) {
    it.each(DATE_CAUSES)(`"%s" under ${JSON.stringify(rules)}`, (cause, texts) => {
      const said = saying(rules);
      for (const text of texts)
        expect(said(text), text).toMatch(new RegExp(`^${rule}: .*${cause}`));
    });
  }

  it('only where it is the cause', () => {
    const said = saying({ canBeDate: true });
    for (const text of [
      '27052026',
      'May north 2026',
      'monday soon',
      'CST',
      '25:00',
      '2026-05-27 10:00 11:00',
      '2026-05-27 10',
    ]) {
      expect(said(text), text).toBe('canBeDate: must be a date');
    }
  });

  it.each([
    ['type', { type: 'plainDate' }],
    ['isIsoDate', { isIsoDate: true }],
  ])('for a day that %s does not convert', (rule, rules) => {
    const said = saying(rules);
    expect(said('27.05.2026')).toBe(`${rule}: must be a date as YYYY-MM-DD`);
    expect(said('2026-02-30')).toBe(`${rule}: must be a date that exists in the calendar`);
    expect(said(5)).toBe(`${rule}: must be a date as YYYY-MM-DD`);
  });

  it('under isIsoDateTime', () => {
    const said = saying({ isIsoDateTime: true });
    expect(said('2026-02-30T10:00:00Z')).toMatch(/^isIsoDateTime: .*exists/);
    expect(said('2026-05-27T10:00:00 02:00')).toMatch(/^isIsoDateTime: .*%2B/);
    expect(said('2026-05-27 10:00:00Z')).toMatch('such as 2026-05-27T10:00:00Z');
  });

  it('under isUrl', () => {
    const said = saying({ isUrl: true });
    for (const text of [
      'example.org',
      'www.example.org/a?b=http://c',
      '//example.org',
      'example.org:8080/a',
      'localhost:3000',
      '192.0.2.1',
    ]) {
      expect(said(text), text).toBe(
        'isUrl: must be a URL that starts with a scheme, such as https://',
      );
    }
    for (const value of [
      'word',
      'ada@example.org',
      'a.b@example.org',
      '/a.html',
      '1.5',
      'http://a b',
      '',
      5,
    ]) {
      expect(said(value), value).toBe('isUrl: must be a URL');
    }
    expect(said('ftp://example.org')).toMatch('an allowed scheme');
    expect(saying({ isUrl: { protocols: ['wss'] } })('example.org')).toMatch('an allowed scheme');
  });
});
