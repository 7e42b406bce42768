import type { CallResult } from '../result.js';
import type { Audience, ValidationEvents } from './audience.js';
import { globalAudience } from './global-events.js';

// A validation that a listener starts is not announced, or that listener would never stop.
let isAnnouncing = false;

/** Whether a call that starts now would be heard. `own` is its schema's audience. */
export const isHeard = (own: Audience | undefined): boolean =>
  globalAudience.isListening || own?.isListening === true;

/** Makes a call between its two events. */
export function announced<Ending extends CallResult | Promise<CallResult>>(
  input: unknown,
  name: string | undefined,
  own: Audience | undefined,
  call: () => Ending,
): Ending {
  if (isAnnouncing) return call();
  const end = (result: CallResult) => {
    if (result.ok) announce(own, 'validation.passed', { name, output: result.output });
    // A copy, so that a listener that sorts or empties the list changes nothing for the caller.
    else announce(own, 'validation.failed', { name, failures: [...result.failures] });
    return result;
  };
  announce(own, 'validation.started', { name, input });
  const ending = call();
  return (ending instanceof Promise ? ending.then(end) : end(ending)) as Ending;
}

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
