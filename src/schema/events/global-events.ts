import type { Emitter, OpenEvents } from '../../events/types.js';
import { Audience, emitterOf, type ValidationEvents } from './audience.js';

export const globalAudience = new Audience();

/** Hears every validation and every published domain event. */
export const events = /* @__PURE__ */ emitterOf(globalAudience) as unknown as Emitter<
  OpenEvents<ValidationEvents>
>;
