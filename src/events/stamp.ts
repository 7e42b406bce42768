import { RuleError } from '../mistakes/rule-error.js';
import { Delivery } from './delivery.js';
import { hubOf } from './emitter.js';
import type { DomainEvent, Stamp } from './types.js';

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const ID_LENGTH = 22;

/** A fresh id, and the time. */
export function newStamp(): Stamp {
  if (!globalThis.crypto?.getRandomValues) {
    throw new RuleError(
      "an event's id needs crypto.getRandomValues: load the polyfill react-native-get-random-values",
    );
  }
  let letters = '';
  while (letters.length < ID_LENGTH) {
    // Six bits have 64 values. Dropping the two past the alphabet leaves no letter favoured.
    for (const byte of globalThis.crypto.getRandomValues(new Uint8Array(32))) {
      letters += ALPHABET.charAt(byte & 63);
    }
  }
  return { id: `evt_${letters.slice(0, ID_LENGTH)}`, createdAt: new Date().toISOString() };
}

/** As `emit`, but the event carries the stamp, and is returned. */
export function emitStamped<Data, Type extends string>(
  emitter: object,
  type: Type,
  data: Data,
  stamp: Stamp,
): DomainEvent<Data, Type> {
  const hub = hubOf(emitter);
  const delivery = new Delivery(hub, type, data, stamp);
  hub.deliver(type, delivery);
  return delivery.event as DomainEvent<Data, Type>;
}

/**
 * As `emitAsync`, but the event carries the stamp, and is returned. With `rethrow`, listeners'
 * errors reject the promise and skip `onError`, for a caller that must retry or roll back.
 */
export async function emitStampedAsync<Data, Type extends string>(
  emitter: object,
  type: Type,
  data: Data,
  stamp: Stamp,
  { rethrow = false }: { rethrow?: boolean } = {},
): Promise<DomainEvent<Data, Type>> {
  const hub = hubOf(emitter);
  const delivery = new Delivery(hub, type, data, stamp);
  delivery.rethrow = rethrow;
  await delivery.runInTurn(hub.handlersOf(type));
  return delivery.event as DomainEvent<Data, Type>;
}
