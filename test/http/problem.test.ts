import { STATUS_CODES } from 'node:http';
import { createValidator, RuleError, safeValidate, ValidationError } from 'paramguard';
import { toProblem, toResponse, withValidation } from 'paramguard/http';
import de from 'paramguard/locales/de';
import ptBR from 'paramguard/locales/pt-BR';
import { expect, test } from 'vitest';

const own = createValidator();
own.addLocale(de);
own.addLocale(ptBR);
const failed = (options = {}) => own.safeValidate({}, { a: { required: true } }, options).error;
const asking = (header) =>
  new Request('http://localhost/', { headers: { 'accept-language': header } });

test.each([
  [[], '#'],
  [[''], '#/'],
  [['a', 0], '#/a/0'],
  [['~1/'], '#/~01~1'],
  [['c%d e^"#[]'], '#/c%25d%20e%5E%22%23%5B%5D'],
  [['$a:b@c?'], '#/$a:b@c?'],
  [['😀\udc00\ud800'], '#/%F0%9F%98%80%EF%BF%BD%EF%BF%BD'],
])('the pointer of %j', (path, pointer) => {
  expect(toProblem(new ValidationError('no', { path })).errors[0].pointer).toBe(pointer);
});

test('truncated is there only when failures were left out', () => {
  const rules = { a: { required: true }, b: { required: true } };
  expect(toProblem(safeValidate({}, rules, { maxFailures: 1 }).error).truncated).toBe(true);
  expect(toProblem(safeValidate({}, rules).error)).not.toHaveProperty('truncated');
});

test.each([
  ['de', 'de'],
  ['de_CH', 'de'],
  ['pt', 'pt-BR'],
  ['en-GB, de', 'en'],
  ['en;q=0.1, de ; Q=0.2', 'de'],
  ['de;q=0.000', null],
  ['de-AT, de;q=0, en;q=0.1', 'en'],
  ['pt, pt-BR;q=0', null],
  ['pt-BR, pt;q=0', 'pt-BR'],
  ['de, *;q=0', 'de'],
  ['*, de;q=0.5', null],
  ['de;q=2, de;q=-1, de;q=, en;q=0.1', 'en'],
  ['', null],
  [`${','.repeat(1022)}de;q=0`, null],
  ['a-'.repeat(100_000), null],
])('language %#', async (header, language) => {
  const response = toResponse(failed(), asking(header));
  expect(response.headers.get('content-language')).toBe(language);
  expect((await response.json()).detail).toBe(failed({ locale: language ?? 'en' }).message);
});

test('an error keeps its language unless the client asks for another that is added', () => {
  const german = failed({ locale: 'de' });
  expect(toProblem(german, { acceptLanguage: 'sv' }).detail).toBe(german.message);
  expect(toProblem(german, { acceptLanguage: 'en' }).detail).toBe('a is required');
});

test("no language is claimed for the application's own text", () => {
  const response = toResponse(new ValidationError('Nein'), asking('en'));
  expect(response.headers.get('content-language')).toBeNull();
});

test.each([new Error('x'), new RuleError('x'), null, 'x'])('%s is left alone', async (error) => {
  expect([toProblem(error), toResponse(error)]).toEqual([undefined, undefined]);
  await expect(withValidation(() => Promise.reject(error))()).rejects.toBe(error);
});

test("withValidation keeps the handler's this and arguments", async () => {
  const worker = {
    fetch: withValidation(function (...args) {
      return [this, ...args];
    }),
  };
  expect(await worker.fetch(1, 2, 3)).toEqual([worker, 1, 2, 3]);
});

test.each([asking('de'), { req: { raw: asking('de') } }, { request: asking('de') }])(
  'withValidation finds the request %#',
  async (source) => {
    const response = await withValidation(() => Promise.reject(failed()), { status: 400 })(source);
    expect([response.status, response.headers.get('content-language')]).toEqual([400, 'de']);
  },
);

test('a synchronous handler stays synchronous', () => {
  const throwing = (error) =>
    withValidation(() => {
      throw error;
    });
  expect(throwing(failed())().status).toBe(422);
  expect(throwing(new RuleError('x'))).toThrow(RuleError);
});

test('bad arguments are RuleErrors', () => {
  expect(() => toProblem(failed(), { status: 500 })).toThrow('a status from 400 to 499');
  expect(() => toResponse(failed(), { status: 400 })).toThrow('takes a Fetch Request');
  expect(() => withValidation()).toThrow(RuleError);
});

test('every status that has a name gets it as its title', () => {
  // RFC 9110 renamed these two, and older releases of Node have the former names.
  const names = { ...STATUS_CODES, 413: 'Content Too Large', 422: 'Unprocessable Content' };
  for (let status = 400; status < 500; status++) {
    expect(toProblem(failed(), { status }).title).toBe(names[status] ?? 'Client Error');
  }
});

test('each of many Accept-Language headers keeps its own meaning', () => {
  const validator = createValidator();
  validator.addLocale(de);
  const { error } = validator.safeValidate({}, { name: { required: true } });
  const [german, english] = [error.localize('de').message, error.message];
  expect(german).not.toBe(english);
  for (let turn = 0; turn < 400; turn++) {
    const isGerman = turn % 2 === 0;
    const acceptLanguage = `${isGerman ? 'de' : 'en'}, x-${turn % 100};q=0.5`;
    expect(toProblem(error, { acceptLanguage }).detail).toBe(isGerman ? german : english);
  }
});

test("a subclass's own localize words the answer", () => {
  class Shouted extends ValidationError {
    override localize(locale: string) {
      return new ValidationError(super.localize(locale).message.toUpperCase());
    }
  }
  const error = new Shouted(safeValidate({}, { name: { required: true } }).failures);
  expect(toProblem(error, { acceptLanguage: 'en' }).detail).toBe('NAME IS REQUIRED');
});
