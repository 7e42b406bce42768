import type { CallResult, Ending } from '../result.js';
import type { Settings } from '../settings.js';
import type { Audience, ValidationEvents } from './audience.js';
import { globalAudience } from './global-events.js';

// A validation that a listener starts is not announced, or that listener would never stop.
let isAnnouncing = false;

/** Whether a call that starts now has events even if it passes. `own` is its schema's audience. */
export const isEveryCallHeard = (own: Audience | undefined): boolean =>
  globalAudience.hearsEveryCall || own?.hearsEveryCall === true;

export const hasListeners = (own: Audience | undefined): boolean =>
  globalAudience.isListening || own?.isListening === true;

/** Whether a call that starts now would be heard if it failed. */
export const isHeard = (own: Audience | undefined): boolean => hasListeners(own) && !isAnnouncing;

function announceStart(input: unknown, name: string | undefined, own: Audience | undefined) {
  if (isEveryCallHeard(own)) announce(own, 'validation.started', { name, input });
}

function announceEnd(result: CallResult, name: string | undefined, own: Audience | undefined) {
  // A copy, so that a listener that sorts or empties the list changes nothing for the caller.
  if (!result.ok) announce(own, 'validation.failed', { name, failures: [...result.failures] });
  else if (isEveryCallHeard(own))
    announce(own, 'validation.passed', { name, output: result.output });
  return result;
}

/** Makes a call that is heard, with its events. */
export function aloud(
  input: unknown,
  { name }: Settings,
  own: Audience | undefined,
  call: () => Ending,
) {
  announceStart(input, name, own);
  const ending = call();
  return ending instanceof Promise
    ? ending.then((result) => announceEnd(result, name, own))
    : announceEnd(ending, name, own);
}

/** For a call that went straight to generated code, which is allowed only while no more is heard. */
export const announcedIfFailed = (result: CallResult, { name }: Settings, own?: Audience) =>
  result.ok || !isHeard(own) ? result : announceEnd(result, name, own);

function announce<Type extends keyof ValidationEvents>(
  own: Audience | undefined,
  type: Type,
  data: ValidationEvents[Type],
): void {
  isAnnouncing = true;
  try {
    for (const audience of [own, globalAudience]) {
      try {
        (audience?.emitter?.emit as Emit | undefined)?.(type, data);
      } catch (error) {
        // The emitter has no `onError`, and the validation's caller is not the one to tell.
        console.error(error);
      }
    }
  } finally {
    isAnnouncing = false;
  }
}

type Emit = (type: string, data: unknown) => boolean;
