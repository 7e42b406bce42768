import type { Templates as Full } from './templates.js';

const none = () => undefined;

/**
 * Browsers plan plain rules anew at each call, as a server does until it has seen them often.
 * A page makes too few calls to repay the download of the code that recognises them.
 */
export class Templates implements Pick<Full, 'checkAsLatest' | 'checkAsKnown' | 'recognise'> {
  readonly checkAsLatest = none;
  readonly checkAsKnown = none;
  readonly recognise = none;
}
