// chrono-node's many files take Node longer to load than all of ours, and most programs never read a
// month's name. So `imports` in package.json gives Node a file that loads them at their first use.
// Bundlers get the plain import, which they can shake.

/** CommonJS, since only `require` loads a module synchronously in a way that tracers can follow. */
const LAZY_CHRONO = `'use strict';
let chrono;
exports.casual = {
  parse(...args) {
    chrono ??= require('chrono-node/en');
    return chrono.casual.parse(...args);
  },
};
`;

/** Has a build import chrono-node as `#chrono`, and adds the file that Node finds under that name. */
export const withLazyChrono = (files) => [
  ...files.map(({ path, text }) => ({
    path,
    text: text.replaceAll('from "chrono-node/en"', 'from "#chrono"'),
  })),
  { path: 'lazy-chrono.cjs', text: LAZY_CHRONO },
];
