import { schema, strictSchema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const form = (text) => new URLSearchParams(text);
const strip = { unknown: 'strip' };
const text = { type: 'string' };
const CONFLICT = ['was sent both as a value and as a group of fields'];

describeBothPaths("HTML's dirname", ({ run, output, failures }) => {
  it.each([
    ['c=hi&c.dir=ltr&n=1', { n: text }, { n: '1' }],
    ['c=hi&c.dir=rtl', { c: text }, { c: 'hi' }],
    ['c.dir=rtl&c=hi', { c: text }, { c: 'hi' }],
    ['c=&c.dir=ltr', { c: text }, {}],
    ['c=hi&c.dir=rtl', { c: text, 'c.dir': text }, { c: 'hi', 'c.dir': 'rtl' }],
    ['a[c]=hi&a[c].dir=rtl', { a: { fields: { c: text } } }, { a: { c: 'hi' } }],
    [
      'a.c=hi&a.c.dir=rtl',
      { a: schema({ c: text, 'c.dir': text }) },
      { a: { c: 'hi', 'c.dir': 'rtl' } },
    ],
    ['a[en]=hi&a[en].dir=ltr', { a: { values: text } }, { a: { en: 'hi' } }],
    ['a[]=x&a[].dir=ltr&a[]=y&a[].dir=rtl', { a: { each: text } }, { a: ['x', 'y'] }],
    ['a[0]=x&a[0].dir=ltr', { a: { each: text } }, { a: ['x'] }],
    [
      'a[][c]=x&a[][c].dir=ltr&a[][c]=y&a[][c].dir=rtl',
      { a: { each: { fields: { c: text, 'c.dir': text } } } },
      {
        a: [
          { c: 'x', 'c.dir': 'ltr' },
          { c: 'y', 'c.dir': 'rtl' },
        ],
      },
    ],
    ['c.dir=rtl', { c: { fields: { dir: text } } }, { c: { dir: 'rtl' } }],
  ])('reads %s', (sent, rules, expected) => {
    expect(output(form(sent), rules, strip)).toEqual(expected);
  });

  it('is a key like any other where unknown keys are kept or rejected', () => {
    const sent = form('c=hi&c.dir=ltr');
    expect(output(sent, { c: text })).toEqual({ c: 'hi', 'c.dir': 'ltr' });
    expect(run(sent, { c: text }, { unknown: 'reject' }).failures).toMatchObject([
      { path: ['c.dir'], rule: 'unknown' },
    ]);
    expect(failures(form('c=&c.dir=ltr'), { c: { required: true } })).toEqual(['c required']);
  });

  it.each([
    { fields: { dir: text } },
    { fields: () => ({ dir: text }) },
    { type: 'object' },
    { values: text },
    schema({ dir: text }),
    strictSchema({ dir: 'string' }),
    { anyOf: [text, { fields: { dir: text } }] },
    { variants: { by: 'kind', cases: { one: { dir: text } } } },
    { when: { if: () => true, rules: { fields: { dir: text } } } },
  ])('stays a conflict where the rules want a group with a dir (%#)', (c) => {
    expect(run(form('c=&c.dir=ltr'), { c }, strip).messages).toEqual({ c: CONFLICT });
  });
});

describeBothPaths('a conflict, where unknown keys are stripped', ({ run, output }) => {
  const rules = { n: text, a: { fields: { b: text } }, rows: { each: { fields: { b: text } } } };

  it.each([
    ['x=1&x[y]=2&n=1', { n: '1' }],
    ['x[y]=2&x=1&x[]=3&n=1', { n: '1' }],
    ['x[0]=1&x[0][y]=2&n=1', { n: '1' }],
    ['__proto__=1&__proto__[y]=2&n=1', { n: '1' }],
    ['a[x]=1&a[x][y]=2&a[b]=3', { a: { b: '3' } }],
    ['rows[0][x]=1&rows[0][x][y]=2&rows[0][b]=3', { rows: [{ b: '3' }] }],
  ])('goes with its key in %s', (sent, expected) => {
    expect(output(form(sent), rules, strip)).toEqual(expected);
  });

  it.each([
    ['a=1&a.dir=up', { a: text }],
    ['a=1&a[b]=2', { a: { ...text, catch: 'x' } }],
    ['a=1&a[b]=2', { b: { get: (data) => data.a } }],
    ['a[b]=1&a[b][c]=2', { a: {} }],
    ['a[b]=1&a[b][c]=2', { a: { transform: (a) => new Map([['a', a]]) } }],
    ['a[0]=1&a[0][c]=2', { a: { each: text } }],
    ['a[5]=1&a[5][c]=2', { a: { each: text } }],
  ])('fails the form if the rules read or keep it (%#)', (sent, given) => {
    const { failures } = run(form(sent), given, { unknown: 'strip' });
    expect(failures.map(({ reason }) => reason)).toEqual(CONFLICT);
  });
});
