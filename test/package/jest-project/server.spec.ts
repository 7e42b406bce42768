import { schema, validate, validateAsync } from 'paramguard';
import { validateBody } from 'paramguard/http';

// Jest runs tests in a realm of their own, while Node's functions make values in the outer one.
test("it takes the outer realm's objects, dates, sets and patterns", () => {
  const data = structuredClone({ at: new Date(0), tags: ['a'], seen: new Set([1]), code: 'ab' });
  expect(data.at).not.toBeInstanceOf(Date);
  const rules = {
    at: { type: 'date', isA: Date },
    tags: { each: { type: 'string' } },
    seen: { isA: Set, minLength: 1 },
    code: structuredClone({ format: /^ab$/ }),
  } as const;
  expect(validate(data, rules)).toBe(data);
  expect(schema(rules).validate(data)).toBe(data);
});

test("it waits for the outer realm's promises", async () => {
  const rules = { n: { check: () => new Response('is taken').text() } };
  await expect(validateAsync({ n: 1 }, rules)).rejects.toThrow('is taken');
});

test("it reads a request's body", async () => {
  const headers = { 'content-type': 'application/json' };
  const request = new Request('http://localhost/', { method: 'POST', headers, body: '{"n":1}' });
  expect(await validateBody(request, { n: { type: 'integer' } })).toEqual({ n: 1 });
});

test.each(['express', 'fastify', 'postgres'])('paramguard/%s loads', (entry) => {
  expect(Object.keys(require(`paramguard/${entry}`))).not.toEqual([]);
});
