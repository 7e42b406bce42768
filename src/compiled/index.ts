// `paramguard/compiled`: what the code that `paramguard/plugin` prints is made of. It is no API: the
// names change with the plugin, which is in the same package.

export * from '../messages/extras.js';
export { ifAllCame } from '../schema/derive/checks.js';
export { enableReviveHint } from '../schema/errors/standard-issue.js';
export * from '../schema/nodes/implied-rules.js';
export { Scheduler } from '../schema/run/scheduler.js';
export * from '../validators/dates.js';
export * from '../validators/files.js';
export * from '../validators/formats.js';
export * from '../validators/kinds.js';
export * from '../validators/lengths.js';
export * from '../validators/membership.js';
export * from '../validators/number-cores.js';
export * from '../validators/numbers.js';
export * from '../validators/patterns.js';
export * from '../validators/presence.js';
export * from '../validators/type-cores.js';
export * from './containers.js';
export * from './converters.js';
export * from './forms.js';
export { useFullLibrary, useSchemaEvents } from './full-library.js';
export { argumentsOf, compiledSchema } from './schema.js';
export * from './steps.js';
export * from './values.js';
