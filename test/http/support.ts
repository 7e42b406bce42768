import { vi } from 'vitest';

let copy: Promise<typeof import('paramguard')> | undefined;

/** The package loaded a second time, as a nested dependency would be, with French added. */
export function otherCopy() {
  copy ??= (async () => {
    vi.resetModules();
    const other = await import('paramguard/lite');
    other.addLocale((await import('paramguard/locales/fr')).default);
    return other;
  })();
  return copy;
}

export const JSON_TYPE = { 'content-type': 'application/json' };
export const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' };

/** The `in`, `key` and `rule` of a problem's errors. */
export const summary = (problem) =>
  problem.errors.map((error) => [error.in, error.key, error.rule].filter(Boolean).join(' '));
