import { isBoolean } from '../mistakes/arguments.js';
import { checkOptions } from '../mistakes/options.js';
import { type Bundler, pluginFor } from './bundlers.js';

/** The options of the plugin, for any bundler. */
export interface CompileOptions {
  /** `false` leaves out the reading of `FormData` and the like. The default is `true`. */
  readonly forms?: boolean | undefined;
  /** Fails the build where it would otherwise warn that the full library is needed. */
  readonly strict?: boolean | undefined;
}

// Each plugin is declared by the least that its bundler asks for, so no bundler's types are needed.
const maker =
  <Plugin>(bundler: Bundler) =>
  (options: CompileOptions = {}): Plugin => {
    checkOptions(options, { forms: isBoolean, strict: isBoolean });
    const { forms = true, strict = false } = options;
    return pluginFor(bundler, { forms, strict }) as Plugin;
  };

/** The plugin for Vite. It leaves the development server and SSR builds alone. */
export const vite = maker<{ name: string }[]>('vite');

/** The plugin for Rollup. */
export const rollup = maker<{ name: string }>('rollup');

/** The plugin for webpack. It leaves development mode alone. */
export const webpack = maker<{ apply(compiler: unknown): void }>('webpack');

/** The plugin for esbuild. */
export const esbuild = maker<{ name: string; setup(build: unknown): void }>('esbuild');

/**
 * Compiles schemas when a page is built, so that it holds only what its rules use.
 *
 * @example export default { plugins: [paramguard.vite()] };
 */
const paramguard = { vite, rollup, webpack, esbuild };

export default paramguard;
