// Everything that the plugin takes from Node and from its optional peers. It is all loaded on demand,
// so that a missing peer gets our own error. Node's types stay out, as they would reach all of src/.
import type MagicString from 'magic-string';
import type * as Oxc from 'oxc-parser';

interface Require {
  (name: string): unknown;
  resolve(name: string): string;
}

interface BuiltIns {
  'node:module': { createRequire(from: string): Require };
  'node:fs': { readFileSync(path: string, encoding: 'utf8'): string };
  'node:path': {
    basename(path: string): string;
    dirname(path: string): string;
    join(...parts: string[]): string;
    relative(from: string, to: string): string;
  };
}

interface Process {
  cwd(): string;
  getBuiltinModule<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name];
}

/** The part of unplugin that we use. Its own types need every bundler's. */
export interface Unplugin {
  createUnplugin(factory: () => object[]): Record<string, () => unknown>;
}

export const host = () => (globalThis as unknown as { process: Process }).process;
export const paths = () => host().getBuiltinModule('node:path');

/** The text of a file, or `undefined` if it cannot be read, as a virtual module cannot. */
export function readText(path: string): string | undefined {
  try {
    return host().getBuiltinModule('node:fs').readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

const ownRequire = () =>
  host()
    .getBuiltinModule('node:module')
    .createRequire(import.meta.url);

export const ownVersion = () =>
  (ownRequire()('paramguard/package.json') as { version: string }).version;

const PEERS = ['unplugin', 'oxc-parser', 'magic-string'];

export interface Tools {
  readonly unplugin: Unplugin;
  readonly oxc: typeof Oxc;
  readonly MagicString: typeof MagicString;
}

export function loadTools(load: Require = ownRequire()): Tools {
  const missing = PEERS.filter((name) => {
    try {
      return !load.resolve(name);
    } catch {
      return true;
    }
  });
  if (missing.length > 0) {
    throw new Error(
      `paramguard/plugin needs build tools that are not installed. Run: npm install --save-dev ${missing.join(' ')}`,
    );
  }
  const strings = load('magic-string') as typeof MagicString & { default?: typeof MagicString };
  return {
    unplugin: load('unplugin') as Unplugin,
    oxc: load('oxc-parser') as typeof Oxc,
    MagicString: strings.default ?? strings,
  };
}
