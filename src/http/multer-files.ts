import { formKeySteps } from '../coercion/form-keys.js';
import type { SchemaSource } from '../schema/source.js';
import { isFile } from '../values/files.js';
import { type Fields, isObject, isPlainObject, listOf } from '../values/kinds.js';
import { ANY_NAME, fileFieldsOf } from './file-fields.js';
import { isJsonPart } from './json-groups.js';
import type { Entry } from './parsed-form.js';

/** Where multer leaves files. Under Fastify the same names may hold functions. */
export interface WithFiles {
  readonly body: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}

/**
 * Multer's files, as the entries that they were in the form. Only those whose field has rules for
 * a file: an application may keep others apart, under rules that would refuse them.
 */
export async function multerEntries(request: WithFiles, schema: SchemaSource): Promise<Entry[]> {
  const { body, file, files } = request;
  const all = [file, ...(isPlainObject(files) ? Object.values(files) : [files])].flatMap(listOf);
  const uploads = all.filter((one): one is Fields => isObject(one) && 'fieldname' in one);
  if (uploads.length === 0 || !isPlainObject(body)) return [];
  const names = fileFieldsOf(schema);
  const entries = uploads.flatMap((upload) => {
    const key = String(upload.fieldname);
    const name = names.has(key) ? key : (formKeySteps(key, 2, () => false)[0] as string);
    const isGroup = isJsonPart(upload) && Object.hasOwn(schema.rules, name);
    const isWanted = isGroup || names.has(name) || names.has(ANY_NAME);
    return isWanted && !holdsUpload(body[name], uploads) ? [entryOf(key, upload)] : [];
  });
  return Promise.all(entries);
}

/** Whether the application has put files there itself. A client can send only text. */
function holdsUpload(value: unknown, uploads: readonly unknown[]): boolean {
  const found = new Set([value]);
  for (const next of found) {
    if (uploads.includes(next) || isFile(next) || ArrayBuffer.isView(next)) return true;
    if (!isPlainObject(next) && !Array.isArray(next)) continue;
    for (const member of Object.values(next)) found.add(member);
  }
  return false;
}

interface NodeProcess {
  getBuiltinModule?(name: 'node:fs'): { openAsBlob(path: string): Promise<Blob> };
}

/** A file on disk is opened, not read. Its `path` is safe here, since it is multer's own. */
async function entryOf(key: string, upload: Fields): Promise<Entry> {
  const { buffer, destination, path, originalname, mimetype } = upload;
  const isOnDisk = !buffer && typeof destination === 'string' && typeof path === 'string';
  // Not an import, which would keep this entry from loading on other runtimes.
  const fs = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('node:fs');
  if (!isOnDisk || !fs) return [key, upload];
  const blob = await fs.openAsBlob(path);
  return [key, new File([blob], String(originalname), { type: String(mimetype) })];
}
