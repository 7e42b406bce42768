import * as paramguard from 'paramguard';
import { describe, expect, it } from 'vitest';
import { createSession } from '../../src/plugin/print/session.js';
import { awkwardForms } from '../support/awkward-forms.js';
import { outcomeOf } from '../support/outcomes.js';
import { assertProperty } from '../support/properties.js';
import * as compiler from '../support/through-compiler.js';

describe('printed code reads as the full library does', () => {
  it('on awkward forms, and leaves what it keeps as readable for other rules', () => {
    const list = { each: { type: 'string' } };
    const later = paramguard.schema({ a: list, b: list }, { coerce: true });
    function twice(schema, form, options) {
      const first = schema.safeValidate(form, options);
      return [first, later.safeValidate(first.output)].map(outcomeOf);
    }
    Object.assign(compiler.served, { compiled: 0, inFull: 0 });
    const agrees = ({ rules, options, forms }) => {
      const [full, compiled] = [paramguard, compiler].map((api) => api.schema(rules, options));
      for (const [at, form] of forms.entries()) {
        const own = at % 2 ? { numberLocale: 'de' } : undefined;
        expect(twice(compiled, form, own)).toEqual(twice(full, form, own));
      }
    };
    assertProperty(awkwardForms, agrees, 200);
    expect(compiler.served.inFull).toBe(0);
  });

  it('tells columns among the keys that it keeps, for the rules that read them next', () => {
    const form = new URLSearchParams('name=Ada&id[]=1&note[]=&id[]=2&note[]=Lake');
    const kept = compiler.schema({ name: { type: 'string' } }).validate(form);
    const next = paramguard.safeValidate(
      kept,
      { note: { each: { type: 'string' } } },
      { coerce: true },
    );
    expect(next.failures.map(({ path }) => path)).toEqual([['note', 0]]);
  });

  it('spells the headers in a field as its rules do', () => {
    const fields = { 'X-Count': { type: 'integer' }, ETag: {}, etag: {} };
    const sent = { head: new Headers({ 'x-count': '2', etag: 'a' }) };
    const output = compiler.schema({ head: { fields } }, { coerce: true }).validate(sent);
    expect(output).toEqual({ head: { 'X-Count': 2, etag: 'a' } });
  });
});

describe('the nodes for plain data and for forms', () => {
  const timesPrinted = (rules) => {
    const session = createSession();
    const made = session.api.schema({
      marker: { type: 'integer', max: 4321 },
      ...rules(session.api),
    });
    return (
      session.print(made, { forms: true, dateWords: true, prefix: '$' }).code.split('4321').length -
      1
    );
  };

  it('are printed once where only coercion sets them apart', () => {
    const rules = () => ({
      name: { type: 'string', trim: true, check: (name) => name !== 'x' },
      price: { type: 'number', coerce: { currency: 'EUR' } },
      code: { type: 'integer', coerce: false },
      rows: { each: { fields: { count: { type: 'integer', default: 1 } } } },
    });
    expect(timesPrinted(rules)).toBe(1);
  });

  it('are printed apart where a nested schema coerces either way', () => {
    const rules = ({ schema }) => ({
      page: { fields: schema({ n: { type: 'integer' } }, { coerce: true }) },
    });
    expect(timesPrinted(rules)).toBe(2);
  });
});

describe('a field brings only the parts that read it', () => {
  function importsOf(field, unknown = 'reject') {
    const session = createSession();
    const made = session.api.schema({ field }, { unknown });
    return session.print(made, { forms: true, dateWords: true, prefix: '$' }).imports;
  }
  const text = { required: true, type: 'string' };
  const rows = ['listConverter', 'settledListRules', 'columns', 'withRowsAsSent'];
  const isOfReading = (name) =>
    /^to[A-Z]|^read|^(untyped|list)Converter|ListRules$|AskedOf$|^listRulesOf$|^(splitter|columns|withRowsAsSent|watchDoubts|rehearsedBlanks)$/.test(
      name,
    );

  it.each([
    [text, ['toText']],
    [{ type: 'boolean' }, ['toBoolean']],
    [{ type: 'integer', min: 1 }, ['toInteger']],
    [{ type: 'number', coerce: { currency: 'EUR' } }, ['toNumber', 'readingMoney']],
    [{ type: 'number', coerce: { percent: true } }, ['toNumber', 'readingPercent']],
    [{ type: 'plainTime' }, ['toPlainTime']],
    [{ type: 'date' }, ['toDate', 'readDateWords']],
    [{ type: 'file' }, ['toOneFile']],
    [{ includedIn: ['a', 'b'] }, ['columns']],
    [{ includedIn: ['a', 1] }, ['untypedConverter', 'toNumber', 'columns']],
    [{ each: text }, [...rows, 'toText']],
    [{ each: text, coerce: { split: ',' } }, [...rows, 'toText', 'splitter']],
    [{ required: true, fields: { a: text } }, ['toText']],
    [{ fields: { a: text } }, ['toText', 'rehearsedBlanks']],
    [{ required: true, fields: { dir: text } }, ['toText', 'directionsAskedOf']],
  ])('%j', (field, parts) => {
    expect(importsOf(field).filter(isOfReading).sort()).toEqual([...parts].sort());
  });

  it('watches keys that clash only where they may be stripped', () => {
    expect(importsOf(text, 'strip').filter(isOfReading).sort()).toEqual(['toText', 'watchDoubts']);
  });
});
