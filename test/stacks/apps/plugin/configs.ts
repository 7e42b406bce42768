// The plugins must suit each bundler's own types.
import type { BuildOptions } from 'esbuild';
import paramguard from 'paramguard/plugin';
import type { RollupOptions } from 'rollup';
import type { UserConfig } from 'vite';
import type { Configuration } from 'webpack';

export const vite: UserConfig = { plugins: [paramguard.vite()] };
export const rollup: RollupOptions = { plugins: [paramguard.rollup({ forms: false })] };
export const webpack: Configuration = { plugins: [paramguard.webpack({ strict: true })] };
export const esbuild: BuildOptions = { plugins: [paramguard.esbuild()] };
