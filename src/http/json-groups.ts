// By OpenAPI, an object among text, such as a part of a multipart body, is sent as JSON. Only a
// field's rules tell such JSON from text that looks like it, so the engine asks at each field.
import type { Form } from '../coercion/forms.js';
import { type Field, layersOf } from '../schema/plan/field.js';
import { namesWithin } from '../schema/plan/overlap.js';
import type { Bindings } from '../schema/plan/slot.js';
import { bufferedUpload, isFile } from '../values/files.js';
import { type Fields, isObject, listOf } from '../values/kinds.js';
import { Refusal } from '../values/refusal.js';
import { bodyKindOf } from './media-type.js';

const NOT_JSON = new Refusal('isJson');

/** Whether an upload is a `Blob` of JSON, which is how clients give a part its media type. */
export function isJsonPart(upload: unknown): boolean {
  if (!isObject(upload)) return false;
  const name = upload.originalname ?? upload.name;
  return name === 'blob' && bodyKindOf(String(upload.mimetype ?? upload.type)) === 'json';
}

const loaded = new WeakMap<object, ArrayBuffer>();

/** Reads the `File`s that `readGroup` may need, since it cannot wait. */
export async function loadJsonParts(form: Form): Promise<void> {
  for (const [, value] of form) {
    if (typeof value === 'string') continue;
    for (const part of listOf(value)) {
      if (isFile(part) && isJsonPart(part)) loaded.set(part, await (part as Blob).arrayBuffer());
    }
  }
}

/** Bare bytes count too: @fastify/multipart keeps neither a part's name nor its type. */
const bytesOf = (part: unknown) =>
  ArrayBuffer.isView(part) || isJsonPart(part)
    ? (loaded.get(part as object) ?? bufferedUpload(part)?.bytes)
    : undefined;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return NOT_JSON;
  }
}

function namesFields(field: Field, path: number[], bindings: Bindings | undefined): boolean {
  const { listed, isOpen } = namesWithin(field, path, bindings);
  return isOpen || listed.size > 0;
}

const membersAre = ({ steps }: Field, test: (rules: Fields) => unknown): boolean =>
  steps.some(
    ({ name, arg }) => name === 'each' && layersOf(arg).some((rules) => test(rules as Fields)),
  );

const isForObject = (rules: Fields) => rules.type === 'object' || rules.isHash;
const isForList = (rules: Fields) => rules.type === 'array' || rules.each || rules.tuple;
const isChoice = (rules: Fields) => rules.anyOf;

function holdsObjects(field: Field, bindings: Bindings | undefined): boolean {
  if (membersAre(field, isChoice)) return false;
  return membersAre(field, isForObject) || namesFields(field, [0], bindings);
}

/** The text of a part, if the rules would have no use for it as a file. */
function textOfPart(part: unknown, field: Field, bindings: Bindings | undefined) {
  const bytes = bytesOf(part);
  if (!bytes || field.has('isA') || field.has('anyOf')) return undefined;
  const isGroup =
    field.type === 'array' ? holdsObjects(field, bindings) : namesFields(field, [], bindings);
  return isGroup ? new TextDecoder().decode(bytes as Uint8Array) : undefined;
}

const startsList = (text: unknown): text is string =>
  typeof text === 'string' && /^\s*\[/.test(text);

/** The object or list that a value spells in JSON, if the field is for one; a refusal if it is malformed. */
export function readGroup(value: unknown, field: Field, bindings: Bindings | undefined): unknown {
  const text = typeof value === 'string' ? value : textOfPart(value, field, bindings);
  if (field.type === 'array' && membersAre(field, isForList)) return readRows(value);
  if (text === undefined || !/^\s*[[{]/.test(text)) return undefined;
  if (field.type !== 'array') {
    const isGroup = field.type === 'object' || field.has('isHash') || text !== value;
    return isGroup ? parsed(text) : undefined;
  }
  if (!holdsObjects(field, bindings)) return undefined;
  // Swagger UI joins a list's members with commas.
  return parsed(startsList(text) ? text : `[${text}]`);
}

/** A list of lists comes as a part for each row, or as one for them all. */
function readRows(value: unknown): unknown {
  if (!listOf(value).some(startsList)) return undefined;
  const rows = listOf(value).map((row) => (startsList(row) ? parsed(row) : row));
  if (rows.includes(NOT_JSON)) return NOT_JSON;
  const [first] = rows as [unknown[]];
  return typeof value === 'string' && first.every(Array.isArray) ? first : rows;
}
