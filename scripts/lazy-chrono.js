// chrono-node's many files take Node longer to load than all of ours, and most programs never read a
// month's name. So `imports` in package.json gives Node a file that loads them at their first use.
// Bundlers get the plain import, which they can shake.

/** CommonJS, since only `require` loads a module synchronously in a way that tracers can follow. */
const LAZY_CHRONO = `'use strict';
// English alone loads much sooner. Some bundlers cannot resolve it, so they see only the main entry.
function load(english = 'chrono-node/en') {
  try {
    return module.require(english);
  } catch {
    return require('chrono-node');
  }
}
let chrono;
exports.casual = {
  parse(...args) {
    chrono ??= load();
    return chrono.casual.parse(...args);
  },
};
`;

/** Has a build import chrono-node as `#chrono`, and adds the file that Node finds under that name. */
export const withLazyChrono = (files) => [
  ...files.map(({ path, text }) => ({
    path,
    text: text.replaceAll('from "chrono-node"', 'from "#chrono"'),
  })),
  { path: 'lazy-chrono.cjs', text: LAZY_CHRONO },
];
