import { schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

function formData(entries) {
  const form = new FormData();
  for (const [key, value] of entries) form.append(key, value);
  return form;
}

const FORMS = {
  URLSearchParams: (query) => new URLSearchParams(query),
  FormData: (query) => formData(new URLSearchParams(query)),
};
const integer = { type: 'integer' };
const integers = { each: integer };
const items = { each: { fields: { qty: integer } } };

for (const [name, form] of Object.entries(FORMS)) {
  describeBothPaths(name, (path) => {
    const read = (query, rules = {}, options?) => path.output(form(query), rules, options);
    const failures = (query, rules = {}, options?) => path.failures(form(query), rules, options);
    const messages = (query, rules = {}) => path.run(form(query), rules).messages;

    it.each([
      ['', {}],
      ['a=1&a=2&a=3', { a: ['1', '2', '3'] }],
      ['a[]=1', { a: ['1'] }],
      ['a%5B%5D=1&a=2', { a: ['1', '2'] }],
      ['a[1]=y&a[0]=x', { a: ['x', 'y'] }],
      ['a[0][0]=x&a[1][0]=y', { a: [['x'], ['y']] }],
      ['donor.name=Ada&donor[city]=Bern', { donor: { name: 'Ada', city: 'Bern' } }],
      ['a[0].b=x&a.1.b=y', { a: [{ b: 'x' }, { b: 'y' }] }],
      ['a[][b]=1&a[][c]=2&a[][b]=3', { a: [{ b: '1', c: '2' }, { b: '3' }] }],
      ['a[][b][]=1&a[][b][]=2', { a: [{ b: ['1', '2'] }] }],
      ['a[][0]=1&a[][1]=2&a[][0]=3', { a: [['1', '2'], ['3']] }],
      ['a[][]=1&a[][]=2', { a: [['1'], ['2']] }],
      ['a[b.c]=1', { a: { 'b.c': '1' } }],
      ['0=x', { 0: 'x' }],
    ])('reads %s', (query, data) => {
      expect(read(query)).toStrictEqual(data);
    });

    it.each(['a[b', 'a]', 'a..b', 'a.', '.a', '[a]', 'a[b]c', 'a[[b]]', ''])(
      'keeps the malformed key "%s" whole',
      (key) => {
        expect(read(`${key}=1`)).toEqual({ [key]: '1' });
      },
    );

    it('coerces by default, at any depth', () => {
      const rules = { page: integer, ids: integers, items };
      const expected = { ids: [7], items: [{ qty: 2 }] };
      expect(read('page=&ids=7&items[0][qty]=2', rules)).toStrictEqual(expected);
      expect(read('ids[]=7&items[][qty]=2', rules)).toStrictEqual(expected);
      expect(failures('items[0][qty]=2&items[1][qty]=x', rules)).toEqual(['items[1].qty type']);
    });

    it('only nests under coerce: false', () => {
      const off = { coerce: false };
      expect(read('a[b]=1&c=', { c: { type: 'string' } }, off)).toEqual({ a: { b: '1' }, c: '' });
      expect(failures('n=1', { n: integer }, off)).toEqual(['n type']);
      expect(failures('n=1', schema({ n: integer }, off))).toEqual(['n type']);
      expect(failures('n=1', { n: { ...integer, ...off } })).toEqual(['n type']);
    });

    it.each(['string', 'integer', 'number', 'bigint', 'boolean', 'date', 'plainDate'])(
      'fails a repeated key for one %s',
      (type) => {
        expect(messages('a=1&a=1', { a: { type } })).toEqual({ a: ['must be a single value'] });
      },
    );

    it('closes gaps for each, in the order of the indexes', () => {
      expect(read('a[10]=3&a[2]=2&a[0]=1', { a: integers })).toEqual({ a: [1, 2, 3] });
      expect(read('a[999999999]=1', { a: integers })).toEqual({ a: [1] });
      expect(read('a[9]=1&a[10]=2&a[999]=4&a[11]=3', { a: integers })).toEqual({ a: [1, 2, 3, 4] });
      const stamps = 'a[17000000000000000002]=3&a[17000000000000000001]=2&a[5000000000]=1';
      expect(read(stamps, { a: integers })).toEqual({ a: [1, 2, 3] });
    });

    it('keeps positions for tuple', () => {
      const a = { tuple: [{ ...integer, required: false }, integer] };
      expect(read('a[1]=5', { a })).toEqual({ a: [undefined, 5] });
      expect(failures('a[1]=5', { a: { tuple: [integer, integer] } })).toEqual(['a[0] required']);
      expect(failures('a[1]=5&a[999999999]=6', { a })).toContain('a tuple');
    });

    it('keeps keys for values', () => {
      const rules = { a: { values: integer } };
      expect(read('a[7]=1&a[42]=2', rules)).toStrictEqual({ a: { 7: 1, 42: 2 } });
      expect(read('a[0]=1&a[1]=2', rules)).toStrictEqual({ a: { 0: 1, 1: 2 } });
      expect(read('a[0]=1&a[x]=2', rules)).toStrictEqual({ a: { 0: 1, x: 2 } });
    });

    it.each([
      'items[0][qty]=1&items[new][qty]=2',
      'items[new][qty]=2&items[0][qty]=1',
      'items[01][qty]=1',
      'items[-1][qty]=1',
    ])('does not take the rows of %s for one item', (query) => {
      expect(failures(query, { items })).toEqual(['items type']);
    });

    it('reads checkboxes', () => {
      const rules = { news: { type: 'boolean', default: false } };
      expect(read('news=on', rules)).toEqual({ news: true });
      expect(read('news=false', rules)).toEqual({ news: false });
      expect(read('', rules)).toEqual({ news: false });
    });

    it.each(['a=1&a[b]=2', 'a.b=2&a=1', 'a[]=1&a[0]=2', 'a[0]=2&a[]=1', 'a=&a.b=1'])(
      'fails the conflict in %s',
      (query) => {
        expect(messages(query)).toEqual({
          a: ['was sent both as a value and as a group of fields'],
        });
      },
    );

    it('gives the path of a nested conflict', () => {
      expect(failures('a[3][b]=1&a[3][b][c]=2')).toEqual(['a[3].b type']);
    });

    it.each(['__proto__[x]', '__proto__.x', 'constructor[prototype][x]', 'a[][__proto__][x]'])(
      'keeps %s as data',
      (key) => {
        const data = read(`${key}=sent`);
        expect(JSON.stringify(data)).toContain('{"x":"sent"}');
        expect([data.x, data.a?.[0].x, {}.x]).toEqual([undefined, undefined, undefined]);
      },
    );

    it('gives a key to the field of that very name', () => {
      expect(read('a.b=1&a.c=2', { 'a.b': integer })).toEqual({ 'a.b': 1, a: { c: '2' } });
      expect(read('a.b=1', schema({ 'a.b': integer }))).toEqual({ 'a.b': 1 });
      expect(read('a[]=1', { 'a[]': integers })).toEqual({ 'a[]': [1] });
      expect(read('a.b[]=1&a.b[]=2', { 'a.b': integers })).toEqual({ 'a.b': [1, 2] });
    });

    it('bounds the depth of a key', () => {
      for (const step of ['[b]', '.b', '[]', '[][b]']) {
        const { failures: found } = path.run(form(`a${step.repeat(20_000)}=1`), {});
        expect(found.map(({ rule }) => rule)).toEqual(['maxDepth']);
      }
      expect(read('a.b.c=1', {}, { maxDepth: 3 })).toEqual({ a: { b: { c: '1' } } });
    });

    it('applies the policy for unknown keys', () => {
      expect(read('n=1&x.y=2', { n: integer }, { unknown: 'strip' })).toEqual({ n: 1 });
      expect(failures('n=1&x.y=2', { n: integer }, { unknown: 'reject' })).toEqual(['x unknown']);
    });
  });
}

describeBothPaths('files', ({ output, failures }) => {
  const file = new File(['hello'], 'a.txt');
  const unchosen = new File([], '', { type: 'application/octet-stream' });
  const upload = { isA: File };
  const formOf = (...entries) => formData(entries);

  it('stay files, even without content', () => {
    for (const sent of [file, new File([], 'empty.txt')]) {
      const form = formOf(['a', sent]);
      expect(output(form, { a: upload }).a).toBe(form.get('a'));
      expect(output(form, { a: { each: upload } }).a[0]).toBe(form.get('a'));
      expect(failures(form, { a: { type: 'string' } })).toEqual(['a type']);
    }
  });

  it('are missing where none was chosen', () => {
    const form = formOf(['a', unchosen]);
    expect(failures(form, { a: { required: true } })).toEqual(['a required']);
    expect(output(form, { a: { ...upload, nullable: true } })).toStrictEqual({});
    expect(output(form, { a: upload }, { coerce: false })).toStrictEqual({});
  });

  it.each(['a', 'a[]'])('leave no hole in the list %s', (key) => {
    const rules = { a: { each: upload } };
    expect(output(formOf([key, unchosen]), rules)).toStrictEqual({});
    const { a } = output(formOf([key, unchosen], [key, file]), rules);
    expect(a.map(({ name }) => name)).toEqual(['a.txt']);
  });

  it('stay in their own row after an empty input', () => {
    const form = formOf(['a[][f]', unchosen], ['a[][n]', '1'], ['a[][f]', file], ['a[][n]', '2']);
    const { a } = output(form, { a: { each: { fields: { f: upload, n: integer } } } });
    expect(a.map(({ f, n }) => `${n} ${f?.name}`)).toEqual(['1 undefined', '2 a.txt']);
  });
});
