import { emitStamped, newStamp } from '../../events/stamp.js';
import type { DomainEvent } from '../../events/types.js';
import { argument } from '../../mistakes/arguments.js';
import { checkArgument } from '../../mistakes/options.js';
import { type CompiledSchema, compileSchema } from '../compiled-schema.js';
import type { Entry } from '../errors/from-caller.js';
import { globalEngine } from '../global.js';
import { outputOf } from '../result.js';
import type { DefineEvent } from '../types/domain-event.js';
import { events } from './global-events.js';

const payloadSchemas = new Map<string, CompiledSchema>();

const isDomainType = argument(
  "an event's type, which has no * and does not start with 'validation.'",
  (type) => typeof type === 'string' && /^(?!validation\.)[^*]+$/.test(type),
);

/** The payload as listeners will get it, or a `ValidationError` if its type's rules refuse it. */
export function checkedPayload(type: string, data: unknown, entry: Entry): unknown {
  checkArgument('publish', isDomainType, type);
  const schema = payloadSchemas.get(type);
  return schema ? outputOf(schema.check(data, undefined), entry) : data;
}

/**
 * Emits a domain event on `events`, and returns it with its `id` and `createdAt`. If the type was
 * given rules by `defineEvent`, a bad payload throws a `ValidationError` and is not emitted.
 */
export function publish(type: string, data?: unknown): DomainEvent {
  return emitStamped(events, type, checkedPayload(type, data, publish), newStamp());
}

function define(type: string, rules: unknown, options?: object) {
  checkArgument('defineEvent', isDomainType, type);
  const schema = compileSchema(globalEngine, rules, { name: type, ...options });
  // A later definition wins, as it must when a module is reloaded.
  payloadSchemas.set(type, schema);
  const subscriber = (method: 'before' | 'on' | 'after' | 'once') =>
    (events[method] as (type: string) => unknown).bind(events, type);
  const publishOwn = (data: unknown): DomainEvent =>
    emitStamped(events, type, checkedPayload(type, data, publishOwn), newStamp());
  return Object.freeze({
    type,
    before: subscriber('before'),
    on: subscriber('on'),
    after: subscriber('after'),
    once: subscriber('once'),
    publish: publishOwn,
  });
}

/**
 * Gives a type of domain event the rules for its payload, and gives typed ways to publish and hear it.
 *
 * @example const paid = defineEvent('payment.created', { amount: { required: true, type: 'integer' } });
 */
export const defineEvent = define as unknown as DefineEvent;
