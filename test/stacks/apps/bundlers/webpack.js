import webpack from 'webpack';

const [target, entry] = process.argv.slice(2);
const output = { path: import.meta.dirname, filename: 'bundle.cjs' };
const options = { mode: 'production', target, entry, output, performance: false };

webpack({ ...options, optimization: { minimize: false } }, (error, stats) => {
  if (error) throw error;
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
});
