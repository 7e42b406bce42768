// What reads a form's keys for one schema: the parts that can make a difference under its rules.
import { markIn } from '../../coercion/form-keys.js';
import { isRow, listsAskedOf, outlinesOf, takesAnyFields } from '../../schema/form-rules.js';
import { Presence } from '../../schema/nodes/presence.js';
import { CALLS_USER, may, newResolver, search } from '../../schema/run/facts.js';
import type { Node } from '../../schema/run/node.js';
import type { Settings } from '../../schema/settings.js';
import { quoted } from './listing.js';
import type { Printer } from './printer.js';

/** Recursive rules have no last path. */
const MAX_PATHS = 500;

/** In doubt, yes. */
const hasNode = (root: Node, test: (node: Node) => boolean): boolean =>
  search([{ node: root, bindings: undefined }], newResolver(), true, test) ?? true;

const mayTakeDirection = (node: Node): boolean =>
  node instanceof Presence
    ? takesAnyFields(node)
    : Boolean(
        node.contents?.isOpen || node.contents?.names.some((name) => /(^|\.)dir$/.test(name)),
      );

/** Whether a list may pass it as the form gave it, for other rules to read later. */
const letsListsBy = (node: Node): boolean =>
  node instanceof Presence
    ? [undefined, 'array'].includes(node.voice.type) || takesAnyFields(node)
    : node.contents?.unknown === 'keep';

/** The path of each list, with 0 for a row; `undefined` if only the nodes can tell. */
function listPathsOf(root: Node): (string | 0)[][] | undefined {
  const outlineAt = outlinesOf(() => root);
  const paths: (string | 0)[][] = [[]];
  // The list grows as it is read.
  for (const path of paths) {
    const outline = outlineAt(path.map(String));
    const { names, containers } = outline;
    const hasTuple = containers.some(({ node }) => (node as unknown as Node).kind === 'tuple');
    if (paths.length > MAX_PATHS || hasTuple || outline.isOpen || names.some(isRow))
      return undefined;
    for (const name of names) paths.push([...path, name]);
    if (outline.at(0).describers.length > 0) paths.push([...path, 0]);
  }
  const isList = listsAskedOf(outlineAt);
  return paths.filter((path) => isList(path.map(String)));
}

/** `names` are those of the top-level fields. */
export function printFormCall(
  root: Node,
  names: readonly string[],
  { unknown }: Settings,
  printer: Printer,
): string {
  const { listing, data } = printer;
  const own = printer.node(root);
  listing.flush();
  const asking = (name: string) => listing.call(name, listing.call('outlinesOf', `()=>${own}`));
  function printIsList(): string | undefined {
    if (!hasNode(root, (node) => node instanceof Presence && node.voice.type === 'array'))
      return undefined;
    const paths = listPathsOf(root);
    return paths
      ? listing.call('listsAt', ...paths.map((path) => data.print(path)))
      : asking('listsAskedOf');
  }
  // User code may hand a part of the form to other rules.
  const readsLists = listing.imports.has('listConverter') || may(root, CALLS_USER);
  return listing.call(
    'formCall',
    own,
    unknown === 'strip' ? listing.use('watchDoubts') : undefined,
    readsLists || hasNode(root, letsListsBy) ? listing.call('columns', printIsList()) : undefined,
    readsLists ? listing.use('withRowsAsSent') : undefined,
    hasNode(root, mayTakeDirection) ? asking('directionsAskedOf') : undefined,
    ...names.filter((name) => markIn(name) >= 0).map(quoted),
  );
}
