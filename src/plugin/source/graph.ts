// The modules of a build. A bundler hands over an importer before what it imports, so reading on from
// each module shows the whole program before any rules in it are compiled.
import { isLibrary } from '../library.js';
import { readText, type Tools } from '../tools.js';
import { Module } from './module.js';
import { Packages } from './packages.js';

/** The bundler's resolver. It gives `undefined` for what is external or not found. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

const SCRIPT = /\.[cm]?[jt]sx?$/;

export class Graph {
  readonly packages = new Packages();
  readonly #modules = new Map<string, Module>();
  readonly #resolved = new Map<Module, Promise<[specifier: string, id: string | undefined][]>>();
  readonly #explored = new Set<Module>();
  readonly #besideLibrary = new Set<Module>();

  constructor(private readonly oxc: Tools['oxc']) {}

  /** The module with this code, which another plugin may have changed from that on disk. */
  add(id: string, code: string): Module {
    const known = this.#modules.get(id);
    if (known?.code === code) return known;
    const module = new Module(id, code, this.oxc);
    this.#modules.set(id, module);
    if (known) for (const one of this.#modules.values()) one.starred.clear();
    for (const importer of known?.importers ?? []) {
      for (const [specifier, target] of importer.targets ?? []) {
        if (target === known) connect(importer, specifier, module);
      }
    }
    for (const target of known?.targets?.values() ?? []) target.importers.delete(known as Module);
    return module;
  }

  /** Reads all that a module leads to, short of packages that have nothing to do with ours. */
  async explore(start: Module, resolve: Resolve): Promise<void> {
    const reached = new Set<Module>();
    const visit = async (module: Module): Promise<void> => {
      if (reached.has(module) || this.#explored.has(module)) return;
      reached.add(module);
      const targets = await this.#idsOf(module, resolve);
      module.targets ??= new Map();
      for (const [specifier, id] of targets) {
        if (id && this.packages.mayUseLibrary(id, () => readText(id)))
          this.#link(module, specifier, id);
      }
      const next = [...module.targets.values()];
      await Promise.all(next.filter((one) => this.mayUseLibrary(one)).map(visit));
    };
    await visit(start);
    for (const module of reached) this.#explored.add(module);
  }

  isExplored = (module: Module) => this.#explored.has(module);

  mayUseLibrary = ({ file, code }: Module) => this.packages.mayUseLibrary(file, () => code);

  /** Reads one import that `explore` left out. Says whether it was found. */
  async follow(importer: Module, specifier: string, resolve: Resolve): Promise<boolean> {
    const id = new Map(await this.#idsOf(importer, resolve)).get(specifier);
    importer.targets ??= new Map();
    if (id !== undefined) this.#link(importer, specifier, id);
    return id !== undefined;
  }

  /** The modules that run together with this one: all that the entries above it lead to. */
  programOf(module: Module): Module[] {
    const found = new Set([module]);
    for (const one of found) for (const importer of one.importers) found.add(importer);
    for (const one of found) for (const target of one.targets?.values() ?? []) found.add(target);
    return [...found];
  }

  /** Whether anything in a module's program imports the library. */
  usesLibrary(module: Module): boolean {
    // Modules only join a program, so this holds for the rest of the build.
    if (!this.#besideLibrary.has(module)) {
      const program = this.programOf(module);
      const isFound = program.some(({ requests }) =>
        requests.some(({ specifier }) => isLibrary(specifier)),
      );
      if (isFound) for (const one of program) this.#besideLibrary.add(one);
    }
    return this.#besideLibrary.has(module);
  }

  #idsOf(module: Module, resolve: Resolve) {
    let ids = this.#resolved.get(module);
    if (!ids) {
      const specifiers = new Set(module.requests.map(({ specifier }) => specifier));
      ids = Promise.all(
        [...specifiers]
          .filter((specifier) => !isLibrary(specifier))
          .map(
            async (one): Promise<[string, string | undefined]> => [
              one,
              await resolve(one, module.id),
            ],
          ),
      );
      this.#resolved.set(module, ids);
    }
    return ids;
  }

  #link(importer: Module, specifier: string, id: string): void {
    connect(importer, specifier, this.#modules.get(id) ?? this.#read(id));
  }

  #read(id: string): Module {
    const isJson = id.endsWith('.json');
    const text = isJson || SCRIPT.test(id) ? readText(id) : undefined;
    // What we cannot read stays as an empty module, until the bundler hands over its code.
    return this.add(id, text === undefined ? '' : isJson ? jsonAsModule(text) : text);
  }
}

function connect(importer: Module, specifier: string, target: Module): void {
  importer.targets?.set(specifier, target);
  target.importers.add(importer);
}

/** JSON with the exports that bundlers give it. */
function jsonAsModule(text: string): string {
  try {
    const names = Object.keys(JSON.parse(text) ?? {}).filter((key) => /^[a-z_$][\w$]*$/i.test(key));
    const named = names
      .filter((name) => name !== 'default')
      .map((name) => `const _${name} = json.${name}; export { _${name} as ${name} };`);
    return `const json = ${text};\nexport default json;\n${named.join('\n')}`;
  } catch {
    return '';
  }
}
