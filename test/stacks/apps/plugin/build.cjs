// node build.cjs <bundler> <entry> [the plugin's options]. Writes out/main.cjs, and prints the warnings.
const { join } = require('node:path');
const paramguard = require('paramguard/plugin');

const [bundler, name, options] = process.argv.slice(2);
const plugins = options ? [paramguard[bundler](JSON.parse(options))] : [];
const [src, out] = [join(__dirname, 'src'), join(__dirname, 'out')];
const entry = join(src, name);
const output = { dir: out, entryFileNames: 'main.cjs', format: 'cjs', sourcemap: true };
const onwarn = ({ message }) => message.includes('chrono-node/dist') || console.log(message);

const builds = {
  async vite() {
    const { build } = await import('vite');
    const rollupOptions = { input: entry, output, onwarn };
    const settings = { rollupOptions, outDir: out, sourcemap: true, modulePreload: false };
    await build({ plugins, logLevel: 'error', resolve: { alias: { '@': src } }, build: settings });
  },

  async rollup() {
    const { rollup } = await import('rollup');
    const { transform } = require('esbuild');
    const typescript = {
      name: 'typescript',
      transform: (code, id) =>
        id.endsWith('.ts')
          ? transform(code, { loader: 'ts', sourcemap: true, sourcefile: id })
          : null,
    };
    const alias = {
      name: 'alias',
      resolveId(id, importer) {
        return id.startsWith('@/') ? this.resolve(join(src, id.slice(2)), importer) : null;
      },
    };
    const { nodeResolve } = require('@rollup/plugin-node-resolve');
    const resolve = nodeResolve({ browser: true, extensions: ['.js', '.ts'] });
    const others = [alias, resolve, require('@rollup/plugin-json')(), typescript];
    await (await rollup({ input: entry, plugins: [...plugins, ...others], onwarn })).write(output);
  },

  async webpack() {
    const stats = await require('node:util').promisify(require('webpack'))({
      mode: process.env.WEBPACK_MODE ?? 'production',
      entry,
      plugins,
      devtool: 'source-map',
      output: { path: out, filename: 'main.cjs' },
      resolve: { alias: { '@': src }, extensions: ['.js', '.ts'] },
      module: {
        rules: [{ test: /\.ts$/, loader: 'esbuild-loader', options: { target: 'es2022' } }],
      },

      performance: false,
    });
    stats.compilation.warnings.forEach(onwarn);
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },

  async esbuild() {
    const { warnings } = await require('esbuild').build({
      entryPoints: [entry],
      plugins,
      bundle: true,
      minify: true,
      sourcemap: true,
      outfile: join(out, 'main.cjs'),
      alias: { '@': src },
      logLevel: 'silent',
    });
    for (const { text } of warnings) console.log(text);
  },
};

builds[bundler]();
