import { MAIN } from '../library.js';
import { paths, readText } from '../tools.js';

interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
  readonly optionalDependencies?: object;
}

type Package = Manifest & { readonly folder: string };

/** Finds the package that a file belongs to. */
export class Packages {
  readonly #byFolder = new Map<string, Package | undefined>();

  of(path: string): Package | undefined {
    const folder = paths().dirname(path);
    if (folder === path) return undefined;
    if (!this.#byFolder.has(folder))
      this.#byFolder.set(folder, packageIn(folder) ?? this.of(folder));
    return this.#byFolder.get(folder);
  }

  /** Whether a file may make or use schemas: it is the project's own, or its package uses ours. */
  mayUseLibrary(file: string, code: () => string | undefined): boolean {
    const found = this.of(file);
    const isOurs =
      found?.name === MAIN && /^(?:dist|src)\b/.test(file.slice(found.folder.length + 1));
    if (isOurs) return false;
    if (!/[\\/]node_modules[\\/]/.test(file)) return true;
    const needs = {
      ...found?.dependencies,
      ...found?.peerDependencies,
      ...found?.optionalDependencies,
    };
    return MAIN in needs || !!code()?.includes(MAIN);
  }
}

function packageIn(folder: string): Package | undefined {
  try {
    const manifest: Manifest = JSON.parse(readText(paths().join(folder, 'package.json')) ?? '{}');
    // One without a name only sets the type of the modules beside it.
    return manifest.name === undefined ? undefined : { ...manifest, folder };
  } catch {
    return undefined;
  }
}
