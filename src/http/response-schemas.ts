import { RuleError } from '../mistakes/rule-error.js';
import { type CompiledSchema, compiledOf } from '../schema/compiled-schema.js';
import { mapFields } from '../values/fields.js';
import { type Fields, isObject, isPlainObject } from '../values/kinds.js';
import { mediaTypeOf } from './media-type.js';

const STATUS_KEY = /^(?:[1-5](?:\d\d|xx)|default)$/i;

/** The schema that Fastify reads as "any data". */
const ANYTHING = {};

/** The `response` of a Fastify route, whose entries may be our schemas or JSON Schemas. */
export class ResponseSchemas {
  /** By status key in lower case, then by media type. `undefined` stands for a JSON Schema. */
  readonly #entries = new Map<string, Map<string, CompiledSchema | undefined>>();

  /** What Fastify should see in place of the route's `response`. */
  readonly forFastify: Fields | undefined;

  /** The route's `response`, with "any data" in place of each of our schemas. */
  readonly withStandIns: Fields;

  /** `undefined` if none of the schemas is ours. Throws a `RuleError` for one that is misplaced. */
  static of(response: unknown): ResponseSchemas | undefined {
    return isObject(response) && holdsOurs(response) ? new ResponseSchemas(response) : undefined;
  }

  private constructor(response: Fields) {
    if (!Object.keys(response).every((key) => STATUS_KEY.test(key))) {
      throw new RuleError('response takes its schemas by status, as in { 200: schema }');
    }
    let hasOthers = false;
    const remaining = mapFields(response, (entry, status) => {
      const byType = new Map<string, CompiledSchema | undefined>();
      this.#entries.set(status.toLowerCase(), byType);
      return mapSchemas(entry, (schema, mediaType) => {
        const ours = compiledOf(schema);
        if (!ours) refuseHidden(schema, status);
        byType.set(mediaType, ours);
        hasOthers ||= !ours;
        return ours ? ANYTHING : schema;
      });
    });
    // Without a stand-in, a JSON Schema under `2xx` would reshape what ours has passed under `200`.
    this.forFastify = hasOthers ? remaining : undefined;
    this.withStandIns = remaining;
  }

  /** Each of our schemas, with its status key in lower case. */
  get ours(): { key: string; mediaType: string; schema: CompiledSchema }[] {
    return [...this.#entries].flatMap(([key, byType]) =>
      [...byType].flatMap(([mediaType, schema]) => (schema ? [{ key, mediaType, schema }] : [])),
    );
  }

  /** Our schema for a reply, chosen as Fastify chooses: the most specific entry of either kind. */
  for(status: number, contentType: string): CompiledSchema | undefined {
    const byType =
      this.#entries.get(String(status)) ??
      this.#entries.get(`${Math.floor(status / 100)}xx`) ??
      this.#entries.get('default');
    const mediaType = mediaTypeOf(contentType);
    return byType?.get(byType.has(mediaType) ? mediaType : '*/*');
  }
}

/** An entry with its schema replaced, or each of those under its `content`. */
function mapSchemas(entry: unknown, map: (schema: unknown, mediaType: string) => unknown): unknown {
  if (!isObject(entry) || !isObject(entry.content)) return map(entry, '*/*');
  const content = mapFields(entry.content, (media, type) =>
    isObject(media) ? { ...media, schema: map(media.schema, mediaTypeOf(type)) } : media,
  );
  return { ...entry, content };
}

// By its vendor, which the schemas of another installed copy have too.
const isOurs = (value: unknown): boolean =>
  isObject(value) && isObject(value['~standard']) && value['~standard'].vendor === 'paramguard';

function holdsOurs(value: unknown): boolean {
  const found = new Set([value]);
  for (const next of found) {
    if (!isPlainObject(next) && !Array.isArray(next)) continue;
    if (isOurs(next)) return true;
    for (const member of Object.values(next)) found.add(member);
  }
  return false;
}

/** Fastify would read such a schema as one that lets everything out. */
function refuseHidden(schema: unknown, status: string): void {
  if (!holdsOurs(schema)) return;
  throw new RuleError(
    isOurs(schema)
      ? `response ${status} is a schema from another installed copy of paramguard`
      : `response ${status} has a schema() inside a JSON Schema or plain rules; make the whole of it a schema(), as in schema({ $root: { each: item } })`,
  );
}
