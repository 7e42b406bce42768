import { callAsync } from '../schema/call.js';
import { CompiledSchema, compiledOf } from '../schema/compiled-schema.js';
import { globalEngine } from '../schema/global.js';
import type { CallResult } from '../schema/result.js';
import { type Settings, withOptions, withPinned } from '../schema/settings.js';
import type { Fields } from '../values/kinds.js';

/**
 * JSON has types of its own. Text needs coercion. Headers are text with many unknown keys. A
 * response is the server's own data, so what is configured for input does not apply to it.
 */
export type Encoding = 'json' | 'text' | 'headers' | 'response';

const STRIP = { unknown: 'strip' };
const COERCE = { coerce: true };
const STRIP_AND_COERCE = { ...STRIP, ...COERCE };
const STRIP_UNCOERCED = { ...STRIP, coerce: false };
const NEITHER = {};

/** The helpers' defaults, less those that `configure` has settled. One of the constants above. */
function defaultsFor(encoding: Encoding, configured: Settings): Fields {
  if (encoding === 'response') return STRIP_UNCOERCED;
  const strips = configured.unknown === 'keep' || encoding === 'headers';
  const coerces = encoding !== 'json' && configured.coerce === undefined;
  if (strips) return coerces ? STRIP_AND_COERCE : STRIP;
  return coerces ? COERCE : NEITHER;
}

const withDefaults = new WeakMap<CompiledSchema, Map<Fields, CompiledSchema>>();

/** The schema with defaults beneath its own options. As call options they would beat them. */
function schemaOver(defaults: Fields, schema: CompiledSchema): CompiledSchema {
  const known = withDefaults.get(schema) ?? new Map<Fields, CompiledSchema>();
  let derived = known.get(defaults);
  if (!derived) {
    const own = Object.entries(schema.options ?? {}).filter(([, value]) => value !== undefined);
    const options = { ...defaults, ...Object.fromEntries(own) };
    derived = new CompiledSchema(schema.rules, options, schema.registries, schema.audience);
    withDefaults.set(schema, known.set(defaults, derived));
  }
  return derived;
}

/** Checks a request's part or a response, by a schema or plain rules. `options` are checked already. */
export function checkPart(
  data: unknown,
  rules: unknown,
  encoding: Encoding,
  options: Fields | undefined,
): CallResult | Promise<CallResult> {
  const schema = rules instanceof CompiledSchema ? rules : compiledOf(rules);
  const configured = (schema?.registries ?? globalEngine).defaults;
  const defaults = defaultsFor(encoding, configured);
  if (schema) return schemaOver(defaults, schema).checkAsync(data, options);
  const settings = withOptions(configured, defaults);
  return callAsync(data, rules, options ? withPinned(settings, options) : settings);
}
