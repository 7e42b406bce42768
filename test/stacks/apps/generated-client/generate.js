// node generate.js <the server's address>
import { writeFileSync } from 'node:fs';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const document = await (await fetch(`${process.argv[2]}/openapi.json`)).json();
// The generator leaves the type of a file to its user.
const transform = ({ format }) =>
  format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined;
writeFileSync('api.d.ts', astToString(await openapiTS(document, { transform })));
