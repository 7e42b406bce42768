// Runs the bundle with the globals that Hermes has. Its VM is not published for Linux with `Intl`.
const { readFileSync } = require('node:fs');
const { runInNewContext } = require('node:vm');

const asHermes = `
  for (const part of Object.getOwnPropertyNames(Intl)) {
    if (!/^(Collator|DateTimeFormat|NumberFormat|getCanonicalLocales)$/.test(part)) delete Intl[part];
  }
  delete globalThis.FinalizationRegistry;
  for (const name of ['toSorted', 'toReversed', 'toSpliced']) delete Array.prototype[name];
`;

runInNewContext(asHermes + readFileSync('app.bundle.js', 'utf8'), { console });
