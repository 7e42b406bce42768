import type { Emitter, OpenEvents } from '../../events/types.js';
import { Audience, type ValidationEvents } from './audience.js';

export const globalAudience = new Audience();

/** Hears every validation and every published domain event. */
export const events = globalAudience.emitter as unknown as Emitter<OpenEvents<ValidationEvents>>;
