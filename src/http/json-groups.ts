// By OpenAPI, an object among text, such as a part of a multipart body, is sent as JSON. Only a
// field's rules tell such JSON from text that looks like it, so the engine asks at each field.
import type { Form } from '../coercion/forms.js';
import { TOP } from '../schema/place.js';
import { alternativesOf } from '../schema/plan/alternatives.js';
import type { Field } from '../schema/plan/field.js';
import { nodeBehind } from '../schema/plan/nodes.js';
import type { Bindings } from '../schema/plan/slot.js';
import { bufferedUpload, isFile } from '../values/files.js';
import { isObject, listOf } from '../values/kinds.js';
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

/** The plans that say what kind of value a field takes: its own, or those under `with` and `anyOf`. */
function typedPlansOf(field: Field, bindings: Bindings | undefined): Field[] {
  if (field.type !== undefined) return [field];
  const nested = field.steps.flatMap((step) => {
    if (step.kind === 'alternatives') return alternativesOf(field, step).all(TOP, '*');
    const node = step.kind === 'schema' ? nodeBehind(field, step, bindings) : undefined;
    const root = node?.kind === 'processors' ? node.next : node;
    return root?.kind === 'root' ? [root.field(TOP)] : [];
  });
  return nested.length > 0 ? nested.flatMap((one) => typedPlansOf(one, bindings)) : [field];
}

const membersOf = (list: Field, bindings: Bindings | undefined): Field[] =>
  list.steps
    .flatMap((step) => {
      const node = step.kind === 'children' ? nodeBehind(list, step, bindings) : undefined;
      return node?.kind === 'list' ? [node.member] : node?.kind === 'tuple' ? node.members : [];
    })
    .flatMap((member) => typedPlansOf(member, bindings));

const isForObject = (field: Field) => field.type === 'object' || field.has('isHash');
const isForList = (field: Field) => field.type === 'array';
const isForGroup = (field: Field) => isForObject(field) || isForList(field);

/** An upload is an object too, so only rules that look inside one are sure to mean the JSON. */
const wantsContent = (field: Field): boolean =>
  isForGroup(field) && !field.has('isA') && field.steps.some(({ kind }) => kind === 'children');

const startsGroup = (text: unknown): text is string =>
  typeof text === 'string' && /^\s*[[{]/.test(text);

const isTextOfList = (text: unknown): text is string =>
  typeof text === 'string' && /^\s*\[/.test(text);

/** The object or list that a value spells in JSON, if the field is for one; a refusal if it is malformed. */
export function readGroup(value: unknown, field: Field, bindings: Bindings | undefined): unknown {
  const isList = isForList(field);
  const bytes = bytesOf(value);
  if (bytes) {
    const plans = (isList ? membersOf : typedPlansOf)(field, bindings);
    if (plans.length === 0 || !plans.every(wantsContent)) return undefined;
    const text = new TextDecoder().decode(bytes as Uint8Array);
    return isList ? readList(text, plans) : parsed(text);
  }
  if (!isList) return startsGroup(value) && isForObject(field) ? parsed(value) : undefined;
  return listOf(value).some(startsGroup) ? readList(value, membersOf(field, bindings)) : undefined;
}

function readList(value: unknown, members: readonly Field[]): unknown {
  if (!members.some(isForGroup)) return undefined;
  if (members.every(isForList)) return readRows(value);
  // Several parts are each read by their own rules.
  if (typeof value !== 'string') return undefined;
  // Swagger UI joins a list's members with commas.
  const list = parsed(isTextOfList(value) ? value : `[${value}]`);
  if (members.every(isForGroup)) return list;
  // Here it could be one member's text.
  const holdsGroup = Array.isArray(list) && list.some((one) => isObject(one) || Array.isArray(one));
  return holdsGroup ? list : undefined;
}

/** A list of lists comes as a part for each row, or as one for them all. */
function readRows(value: unknown): unknown {
  const rows = listOf(value).map((row) => (isTextOfList(row) ? parsed(row) : row));
  if (rows.includes(NOT_JSON)) return NOT_JSON;
  const [first] = rows;
  const isWhole = typeof value === 'string' && Array.isArray(first) && first.every(Array.isArray);
  return isWhole ? first : rows;
}
