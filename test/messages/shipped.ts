import { readdirSync } from 'node:fs';
import { createValidator } from 'paramguard';

export const localeFolder = new URL('../../src/messages/locales/', import.meta.url);

/** Every shipped locale, by the name of its file. */
export const shipped = {};
for (const file of readdirSync(localeFolder).sort()) {
  const name = file.replace(/\.ts$/, '');
  shipped[name] = (await import(`../../src/messages/locales/${name}.ts`)).default;
}

/** A validator of its own that has these locales. */
export function speaking(...locales) {
  const api = createValidator();
  for (const locale of locales) api.addLocale(locale);
  return api;
}
