// Sends requests as Swagger UI does, with the library that it uses, from the document alone.
import SwaggerClient from 'swagger-client';

const url = process.argv[2];
const document = await (await fetch(`${url}/openapi.json`)).json();
const { spec } = await SwaggerClient.resolve({ spec: { ...document, servers: [{ url }] } });
const securities = { authorized: { bearerAuth: { value: 'abc' } } };

async function post(pathName, requestBody) {
  const request = { spec, securities, pathName, method: 'post', requestBody };
  const { body } = await SwaggerClient.execute(request).catch((error) => error.response);
  return body.seen ?? body;
}

const at = '2026-05-27T12:00:00+02:00';
const payment = { v: 2, token: 't' };
const gift = await post('/gifts', { at, id: 7, currency: 'USD', state: 'OR', payment });
const receipt = await post('/receipts', {
  donor: { name: 'Ada', since: at },
  witnesses: [{ name: 'Bo' }, { name: 'Cy' }],
  tags: ['a', 'b'],
  scan: new File(['paid'], 'scan.txt'),
});
console.log(JSON.stringify({ gift, receipt }));
