// Hermes, the engine of React Native, has only some of `Intl`. Reading without the rest would be
// guessing, so an option that needs a missing part is refused.
import { RuleError } from './rule-error.js';

/** For each part, a use that gives something truthy only if it does all that we ask of it. */
const PROBES = {
  NumberFormat: () => new Intl.NumberFormat('en').formatToParts(1),
  DateTimeFormat: () =>
    new Intl.DateTimeFormat('en-US', { timeZone: 'Asia/Tokyo', timeZoneName: 'longOffset' })
      .formatToParts(0)
      .some(({ value }) => value === 'GMT+09:00'),
  RelativeTimeFormat: () => Intl.RelativeTimeFormat,
  Locale: () => Intl.Locale,
};

export type IntlPart = keyof typeof PROBES;

/** A failure is not kept, since a polyfill may be loaded later. */
const working = new Set<IntlPart>();

function works(part: IntlPart): boolean {
  try {
    if (!working.has(part) && PROBES[part]()) working.add(part);
  } catch {}
  return working.has(part);
}

/** Throws a `RuleError` that names the polyfills, if some of these parts are missing. */
export function requireIntl(subject: string, ...parts: IntlPart[]): void {
  const missing = parts.filter((part) => !works(part));
  if (missing.length === 0) return;
  const needs = missing.map((part) => `Intl.${part}`).join(', ');
  const polyfills = missing.map((part) => `@formatjs/intl-${part.toLowerCase()}`).join(', ');
  throw new RuleError(`${subject} needs a complete ${needs}: load the polyfill ${polyfills}`);
}
