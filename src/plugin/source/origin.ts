// Follows a name through imports and re-exports, in both directions.
import { isCoreEntry, isCoreName, isLibrary } from '../library.js';
import { type Imported, type Module, moduleOf } from './module.js';
import { type Binding, bindingOf } from './scopes.js';
import {
  bare,
  keyOf,
  literalText,
  memberOf,
  type Node,
  type NodeOf,
  nameOf,
  parentOf,
} from './syntax.js';

export type Origin =
  | { readonly kind: 'binding'; readonly binding: Binding }
  | { readonly kind: 'namespace'; readonly module: Module }
  | ({ readonly kind: 'library' } & Imported)
  | { readonly kind: 'unread'; readonly importer: Module; readonly specifier: string };

/** Where a name, or a member of a namespace, comes from. `undefined` for anything else. */
export function originOf(expression: Node): Origin | undefined {
  const node = bare(expression);
  if (node.type !== 'MemberExpression') {
    const binding = bindingOf(node);
    return binding && originOfBinding(binding);
  }
  const [object, name] = [originOf(node.object), keyOf(node)];
  if (name === undefined || !object || !isNamespace(object)) return undefined;
  return object.kind === 'namespace'
    ? exportOf(object.module, name)
    : ({ ...object, name } as Origin);
}

export const isNamespace = (origin: Origin | undefined) =>
  origin?.kind === 'namespace' || (origin?.kind === 'library' && origin.name === undefined);

/** The export of `paramguard` or `paramguard/lite` that this expression names. */
export function coreNameOf(node: Node): string | undefined {
  const origin = originOf(node);
  return origin?.kind === 'library' && isCoreEntry(origin.specifier) ? origin.name : undefined;
}

function importOf({ declaration }: Binding): Imported {
  const specifier = (parentOf(declaration) as NodeOf<'ImportDeclaration'>).source.value;
  if (declaration.type === 'ImportSpecifier')
    return { specifier, name: nameOf(declaration.imported) };
  return { specifier, name: declaration.type === 'ImportDefaultSpecifier' ? 'default' : undefined };
}

const originOfBinding = (binding: Binding, seen?: Set<string>): Origin | undefined =>
  binding.kind === 'import'
    ? originOfImport(moduleOf(binding.declaration), importOf(binding), seen)
    : { kind: 'binding', binding };

function originOfImport(
  importer: Module,
  { specifier, name }: Imported,
  seen?: Set<string>,
): Origin | undefined {
  if (isLibrary(specifier)) return { kind: 'library', specifier, name };
  const module = importer.targets?.get(specifier);
  if (!module) return { kind: 'unread', importer, specifier };
  return name === undefined ? { kind: 'namespace', module } : exportOf(module, name, seen);
}

export function exportOf(module: Module, name: string, visited?: Set<string>): Origin | undefined {
  const own = module.exports.get(name) ?? module.starred.get(name);
  if (own && 'kind' in own && own.kind !== 'import') return { kind: 'binding', binding: own };
  // Re-exports may run in a circle.
  const key = `${name} ${module.id}`;
  if (visited?.has(key)) return undefined;
  const seen = (visited ?? new Set<string>()).add(key);
  if (own) return 'kind' in own ? originOfBinding(own, seen) : originOfImport(module, own, seen);
  if (name === 'default') return undefined;
  const found = module.stars
    .filter((specifier) => !isLibrary(specifier) || (isCoreEntry(specifier) && isCoreName(name)))
    .flatMap((specifier) => originOfImport(module, { specifier, name }, seen) ?? []);
  const origin = found.find(({ kind }) => kind !== 'unread') ?? found[0];
  if (origin?.kind === 'binding') module.starred.set(name, origin.binding);
  return origin;
}

/** The names that a module exports, with those of its `export *` from other modules of the graph. */
export function exportNamesOf(module: Module): string[] {
  const sources = new Set([module]);
  for (const { stars, targets } of sources) {
    for (const specifier of stars) sources.add(targets?.get(specifier) ?? module);
  }
  return [...sources].flatMap(({ exports }) => [...exports.keys()]);
}

/** The expressions by which a module uses its imports: `a` for a name, `all.a` for a namespace. */
export function importUsesOf(module: Module, isWanted: (origin: Origin) => boolean): Node[] {
  const widest = (node: Node): Node => {
    const member = isNamespace(originOf(node)) && memberOf(node);
    return member && keyOf(member) !== undefined ? widest(member) : node;
  };
  return module.imports.flatMap((binding) => {
    const origin = originOfBinding(binding);
    if (!isNamespace(origin)) return origin && isWanted(origin) ? binding.reads : [];
    return binding.reads.map(widest).filter((use) => {
      const member = originOf(use);
      return member && isWanted(member);
    });
  });
}

/** The modules that can import a binding. */
function usersOf(binding: Binding): Module[] {
  const home = moduleOf(binding.declaration);
  const users = new Set([...home.exports.values()].includes(binding) ? home.importers : []);
  for (const user of users) {
    if (passesImportsOn(user)) for (const next of user.importers) users.add(next);
  }
  return [...users];
}

const leadsTo = (origin: Origin | undefined, binding: Binding) =>
  origin?.kind === 'binding' && origin.binding === binding;

/** Every expression in the graph that reads a binding. */
export const usesOf = (binding: Binding): Node[] => [
  ...binding.reads,
  ...usersOf(binding).flatMap((user) => importUsesOf(user, (origin) => leadsTo(origin, binding))),
];

/** The module that a namespace's name or a call of `import` gives. */
export function moduleGivenBy(node: Node): Module | undefined {
  if (node.type === 'ImportExpression')
    return moduleOf(node).targets?.get(literalText(node.source) ?? '');
  const origin = originOf(node);
  return origin?.kind === 'namespace' ? origin.module : undefined;
}

/** Every expression that gives a whole module with this binding in it, and the name that it has there. */
export function namespacesWith(binding: Binding): { node: Node; name: string }[] {
  const candidates = usersOf(binding).flatMap((user) => [
    ...importUsesOf(user, isNamespace),
    ...user.requests.map(({ node }) => node),
  ]);
  return candidates.flatMap((node) => {
    const module = moduleGivenBy(node);
    const names = module
      ? exportNamesOf(module).filter((name) => leadsTo(exportOf(module, name), binding))
      : [];
    return names.map((name) => ({ node, name }));
  });
}

const passesImportsOn = ({ stars, exports }: Module) =>
  stars.length > 0 ||
  [...exports.values()].some((one) => !('kind' in one) || one.kind === 'import');
