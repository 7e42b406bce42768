import type { Fields } from '../values/kinds.js';
import { type CompiledSchema, compiledOf, compileSchema, settingsOf } from './compiled-schema.js';
import { withCheck } from './derive/checks.js';
import { partialRules } from './derive/partial.js';
import { extended } from './derive/root.js';
import { selected } from './derive/select.js';
import type { Engine } from './engine.js';
import { emitterOf } from './events/audience.js';
import { snapshot } from './rules/snapshot.js';
import { callsOf, standardOf } from './schema-calls.js';
import { SOURCE, sourceOf } from './source.js';
import { jsonSchemaOf } from './standard-json-schema.js';

/** Checks and copies the rules that `extend` adds to those `beside` them. */
type ReadRules = (added: unknown, engine: Engine, beside: Fields) => Fields;

/** The object that users hold. */
export function publicSchema(source: CompiledSchema, read: ReadRules = snapshot): object {
  const { rules, options, registries } = source;
  // Other fields make another schema, which the same `meta` would not describe.
  const withRules = (changed: Fields, own: Fields | undefined = withoutMeta(options)) =>
    publicSchema(compileSchema(registries, changed, own), read);

  const subjectOf = () => ({ rules, settings: settingsOf(source) });
  const schema = {
    rules,
    ...callsOf(source),
    extend: (more: unknown) =>
      withRules(
        extended(rules, sourceOf(more)?.rules ?? read(more, registries, rules), registries),
      ),
    pick: (...keys: (string | number)[]) => withRules(selected(rules, 'pick', keys, registries)),
    omit: (...keys: (string | number)[]) => withRules(selected(rules, 'omit', keys, registries)),
    partial: () => withRules(partialRules(rules, withOtherRules)),
    check: (check: unknown, how?: unknown) => withRules(withCheck(rules, check, how), options),
    '~standard': standardOf(source, () => settingsOf(source), jsonSchemaOf(subjectOf)),
  };
  const events = () => emitterOf(source.audience);
  return Object.freeze(
    Object.defineProperties(schema, { [SOURCE]: { value: source }, events: { get: events } }),
  );
}

/** Rules by field name or a schema, as `shape` is, with these rules in place of its own. */
export function withOtherRules(shape: unknown, rules: Fields): unknown {
  const source = compiledOf(shape);
  if (!source) return rules;
  if (source.rules === rules) return shape;
  return publicSchema(compileSchema(source.registries, rules, withoutMeta(source.options)));
}

function withoutMeta(options: Fields | undefined): Fields | undefined {
  if (options?.meta === undefined) return options;
  const { meta: _, ...others } = options;
  return others;
}
