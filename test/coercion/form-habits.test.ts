import { schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const form = (text) => new URLSearchParams(text);
const coerce = { coerce: true };
const [text, integer, boolean] = ['string', 'integer', 'boolean'].map((type) => ({ type }));

describeBothPaths('what forms send', ({ run, output, failures }) => {
  it.each([
    ['a=0&a=1', boolean, true],
    ['a=true&a=false', boolean, true],
    ['a=&a=on', boolean, true],
    ['a=0&a=1', { accepted: true }, true],
    ['a=Y', boolean, true],
    ['a=f', boolean, false],
    ['a[]=&a[]=3', { each: integer }, [3]],
    ['a[]=', { required: true, each: integer }, []],
    ['a[]=&a[]=x', { type: 'array' }, ['', 'x']],
    ['a[]=', { type: 'array' }, []],
    ['a[ids][]=', { fields: { ids: { each: integer } } }, { ids: [] }],
    ['a[bio]=', { fields: { bio: { nullable: true } } }, { bio: null }],
    ['a[bio]=&a[b]=', { fields: { bio: { nullable: true }, b: { required: true } } }, undefined],
    ['a[]=&a[]=3', { each: { ...integer, nullable: true } }, [null, 3]],
    ['a=1', { includedIn: [0, 1] }, 1],
    ['a=1', { includedIn: ['1', 1] }, '1'],
    ['a=on', { includedIn: new Set([true, false]) }, true],
    ['a=2', { equals: 2 }, 2],
    ['a=2', { isA: Number }, 2],
    ['a=x', { isArray: true }, ['x']],
    ['a[city]=&a[geo][lat]=+', { fields: { city: { required: true } } }, undefined],
    ['a[city]=', schema({ city: { required: true } }), undefined],
    ['a[city]=', { nullable: true, fields: { city: text } }, null],
    ['', { required: true, fields: { news: { ...boolean, default: false } } }, { news: false }],
    [
      'a[home][city]=x',
      { each: { fields: { home: { fields: { city: text } } } } },
      [{ home: { city: 'x' } }],
    ],
  ])('reads %j', (sent, a, expected) => {
    expect(output(form(sent), { a }).a).toEqual(expected);
  });

  it.each([
    ['a=1&a=1&a=0', boolean, ['a type']],
    ['a=0&a=1', integer, ['a type']],
    ['a[]=1&a[]=&a[]=3', { each: integer }, ['a[1] required']],
    ['a[0]=&a[1]=3', { each: integer }, ['a[0] required']],
    ['a=0', { notIncludedIn: [0] }, ['a notIncludedIn']],
    ['a[city]=', { required: true, fields: { city: { required: true } } }, ['a.city required']],
    ['', { required: true, fields: { terms: { accepted: true } } }, ['a.terms accepted']],
    ['a[]=&a[]=x', { each: integer }, ['a[1] type']],
    ['', { required: true, fields: { note: text } }, ['a required']],
    ['a[1]=x', { each: integer }, ['a[1] type']],
    [
      'a[2][b][7]=x&a[5][b][0]=1',
      { each: { fields: { b: { each: integer } } } },
      ['a[2].b[7] type'],
    ],
    ['a[4]=1', { each: integer, check: (_, ctx) => ctx.addFailure('No', 0) }, ['a[4] check']],
    ['a[r1][qty]=1', { each: { fields: { qty: integer } } }, ['a type']],
  ])('fails %j', (sent, a, expected) => {
    expect(failures(form(sent), { a })).toEqual(expected);
  });

  it('names the row that was sent in the message and the causes', () => {
    const [failure] = run(form('r[1]=x'), { r: { each: { anyOf: [integer, boolean] } } }).failures;
    expect([failure.path, failure.causes[0].key]).toEqual([['r', 1], 'r[1]']);
    expect(failure.message).toMatch(/^r\[1\] must be/);
  });

  it.each([
    ['password=secret&again=', {}, ['again sameAs']],
    ['password=secret&again=+', { nullable: true }, ['again sameAs']],
    ['password=secret&again=', { required: true, ...text }, ['again required']],
    ['password=&again=', {}, []],
  ])('compares a blank under sameAs: %s', (sent, more, expected) => {
    const rules = { password: text, again: { sameAs: 'password', ...more } };
    expect(failures(form(sent), rules)).toEqual(expected);
  });

  it('leaves a blank that matches out of the output', () => {
    expect(output(form('a=&b='), { a: {}, b: { sameAs: 'a' } })).toStrictEqual({});
  });
});

describeBothPaths('coercion', ({ runField, failedRules }) => {
  it.each([
    [false, { each: text }, undefined],
    [false, { each: boolean }, [false]],
    [false, { each: { includedIn: [true, false] } }, [false]],
    [new Set(['a', 1]), { each: text }, ['a', '1']],
    [new File([], ''), { isA: File }, undefined],
    [2 ** 53 - 1, text, '9007199254740991'],
  ])('reads %o', (value, rules, expected) => {
    expect(runField(value, rules, coerce).output.x).toEqual(expected);
  });

  it('refuses a number whose digits are lost already', () => {
    const { messages } = runField(JSON.parse('653247040368672768'), text, coerce);
    expect(messages).toEqual({ x: ['has too many digits to be stored exactly'] });
  });

  it("takes none of a form's habits from JSON", () => {
    expect(failedRules(['', 3], { each: integer }, coerce)).toEqual(['required']);
    expect(failedRules(undefined, { required: true, fields: {} }, coerce)).toEqual(['required']);
    expect(failedRules(['no', 'yes'], boolean, coerce)).toEqual(['type']);
  });
});
