import { freeName } from '../../../values/free-name.js';
import { shapeOf } from '../templates.js';
import { isExpress4, type Layer } from './layers.js';
import { followedBy, type Parameter, type Pieces } from './pieces.js';
import { readExpress4 } from './syntax-4.js';
import { readExpress5 } from './syntax-5.js';

/** One way to read a path. OpenAPI has no optional segments, so a path with one has two. */
export interface Variant {
  readonly template: string;
  readonly pieces: readonly (string | Parameter)[];
  readonly parameters: readonly Parameter[];
  /** The same for two variants that take the same URLs. */
  readonly signature: string;
}

/** The readings of a path, after each of those that lead to its router. */
export function readPath(path: string, layer: Layer, starts: readonly Pieces[] = [[]]): Pieces[] {
  const isRouterItself = path === '/' && starts.some((start) => start.length > 0);
  if (isRouterItself) return [...starts];
  const own = isExpress4(layer) ? readExpress4(path) : readExpress5(path);
  // A router's URLs start with a slash, which a leading wildcard takes without spelling it.
  const rooted = own.map((pieces) => (typeof pieces[0] === 'object' ? ['/', ...pieces] : pieces));
  return followedBy(starts, rooted);
}

// Clients encode these, and Express compares a path's text with the URL as it was sent.
const isSpellable = (piece: Pieces[number]): piece is string | Parameter =>
  typeof piece === 'string' ? !/[{}?#]/.test(piece) : !!piece && !/[{}]/.test(piece.name);

/** The variants that differ in shape, the longest first; `undefined` if one has no template. */
export function variantsOf(readings: readonly Pieces[]): Variant[] | undefined {
  const variants = new Map<string, Variant>();
  for (const pieces of readings) {
    if (!pieces.every(isSpellable)) return undefined;
    const variant = variantOf(pieces);
    const shape = shapeOf(variant.template);
    if (!variants.has(shape)) variants.set(shape, variant);
  }
  // An optional slash at the end makes no second path.
  const isRepeat = (shape: string) => shape.endsWith('/') && variants.has(shape.slice(0, -1));
  return [...variants].filter(([shape]) => !isRepeat(shape)).map(([, variant]) => variant);
}

function variantOf(given: readonly (string | Parameter)[]): Variant {
  const isRooted = typeof given[0] === 'string' && given[0].startsWith('/');
  const pieces = isRooted ? given : ['/', ...given];
  const parameters = pieces.filter((piece) => typeof piece === 'object');
  const spell = (write: (parameter: Parameter) => string) =>
    pieces.map((piece) => (typeof piece === 'string' ? piece : `{${write(piece)}}`)).join('');
  // A mount and its route may use one name, which a template may not.
  const names: string[] = [];
  const template = spell(({ name }) => {
    names.push(freeName(name, (one) => names.includes(one)));
    return names.at(-1) as string;
  });
  return { template, pieces, parameters, signature: spell(({ pattern }) => pattern ?? '') };
}
