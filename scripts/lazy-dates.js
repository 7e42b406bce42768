// The many files of chrono-node and date-fns take Node longer to load than all of ours, and most
// programs never read a month's name or count from today. So `imports` in package.json gives Node a
// file that loads each at its first use. Bundlers get the plain imports, which they can shake.

/** CommonJS, since only `require` loads a module synchronously in a way that tracers can follow. */
const LAZY_DATES = `'use strict';
// English alone loads much sooner. Some bundlers cannot resolve it, so they see only the main entry.
function load(english = 'chrono-node/en') {
  try {
    return module.require(english);
  } catch {
    return require('chrono-node');
  }
}
let chrono, months, utc;
exports.casual = {
  parse(...args) {
    chrono ??= load();
    return chrono.casual.parse(...args);
  },
};
exports.addMonths = function addMonths(date, amount) {
  months ??= require('date-fns/addMonths');
  return months.addMonths(date, amount);
};
exports.UTCDateMini = function UTCDateMini(time) {
  utc ??= require('@date-fns/utc/date/mini');
  return new utc.UTCDateMini(time);
};
`;

const IMPORTS = {
  'chrono-node': '#chrono',
  'date-fns/addMonths': '#add-months',
  '@date-fns/utc/date/mini': '#utc-date',
};

/** Has a build import those by their names in `imports`, and adds the file that Node finds there. */
export const withLazyDates = (files) => [
  ...files.map(({ path, text }) => ({
    path,
    text: text.replace(/(?<=^import .* from ")[^"]+/gm, (name) => IMPORTS[name] ?? name),
  })),
  { path: 'lazy-dates.cjs', text: LAZY_DATES },
];
