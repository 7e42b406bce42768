import { RuleError } from '../../../mistakes/rule-error.js';
import { listOf } from '../../../values/kinds.js';
import { hasNoPath, hidesApplication, type Layer, matchOf } from './layers.js';
import { readPath, variantsOf } from './paths.js';
import { samplesOf } from './samples.js';

/** A router or an application, at its path from the top of the application. */
export interface Mount {
  readonly prefix: string;
  readonly router: object;
}

/** The option `mounts`, checked against what Express has really mounted. */
export class Mounts {
  readonly #all: readonly Mount[];
  readonly #met = new Set<Mount>();
  readonly #applications = new Map<Layer, object>();

  constructor(given: Readonly<Record<string, object | readonly object[]>>) {
    this.#all = Object.entries(given).flatMap(([path, routers]) =>
      listOf(routers).map((router) => ({ prefix: path.replace(/\/$/, ''), router })),
    );
  }

  isListed(router: object): boolean {
    return this.#all.some((mount) => mount.router === router);
  }

  /** The entries for what a layer mounts, in a router that stands at `outerPrefix`. */
  claim(layer: Layer, outerPrefix: string): Mount[] {
    const here = this.#all.filter(
      ({ prefix }) =>
        prefix.startsWith(outerPrefix) && isAt(layer, prefix.slice(outerPrefix.length)),
    );
    const hidden = hidesApplication(layer) && here.find((mount) => this.#mayBeIn(layer, mount));
    if (hidden) this.#applications.set(layer, hidden.router);
    const found = here.filter(({ router }) => router === this.routerIn(layer));
    for (const mount of found) this.#met.add(mount);
    return found;
  }

  /** What a layer hands its requests to. */
  routerIn(layer: Layer): object {
    return this.#applications.get(layer) ?? layer.handle;
  }

  refuseUnclaimed(): void {
    const stray = this.#all.find((mount) => !this.#met.has(mount));
    if (!stray) return;
    throw new RuleError(
      `the option mounts lists a router at "${stray.prefix || '/'}" that is not mounted there`,
    );
  }

  /** An application knows that it has been mounted, and the last path at which it was. */
  #mayBeIn(layer: Layer, mount: Mount): boolean {
    const { parent, mountpath } = mount.router as { parent?: unknown; mountpath?: unknown };
    if (!parent || this.#met.has(mount)) return false;
    const isListedOnce = this.#all.filter(({ router }) => router === mount.router).length === 1;
    return !isListedOnce || typeof mountpath !== 'string' || isAt(layer, mountpath);
  }
}

/** Whether the layer takes the whole of the path, and not only its start. */
function isAt(layer: Layer, path: string): boolean {
  if (hasNoPath(layer)) return path === '' || path === '/';
  const samples = variantsOf(readPath(path, layer))?.flatMap(samplesOf);
  return samples?.every(({ url }) => matchOf(layer, url)?.rest === '/') ?? false;
}
