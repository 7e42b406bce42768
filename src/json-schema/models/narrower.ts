import { RuleError } from '../../mistakes/rule-error.js';
import { listOf } from '../../values/kinds.js';
import type { Conversion } from '../conversion.js';
import { and } from '../intersect.js';
import { ANY, hasOnly, isNever, isSame, NEVER, type Node, NULL, unique, without } from '../node.js';
import { withTypeOfChoices } from '../readable.js';
import { or } from '../unite.js';
import {
  annotationsOf,
  choicesOf,
  conjunctsOf,
  constraintsOf,
  likelyTypes,
  splitByType,
  takeOut,
} from './choices.js';
import { keptOrTold } from './notes.js';
import type { Subset } from './subsets.js';

/** The name of a node in an error, and the parts that were written in place on the way to it. */
interface Path {
  readonly at: string;
  readonly inlined: readonly string[];
}

const below = (path: Path, step: string): Path => ({ ...path, at: path.at + step });

const STRUCTURE = ['properties', 'required', 'additionalProperties', 'items', 'prefixItems'];

/** Whether nothing is said of an object's keys. */
const isBareObject = (node: Node) =>
  node.type === 'object' &&
  !['properties', 'anyOf', 'oneOf', 'allOf', '$ref'].some((keyword) => keyword in node) &&
  isNever(node.additionalProperties ?? NEVER);

/** Rewrites the nodes of one document within a provider's subset. */
export class Narrower {
  /** Each named part so far. It is `undefined` while it is being narrowed. */
  readonly #parts = new Map<string, Node | undefined>();

  constructor(
    private readonly subset: Subset,
    private readonly conversion: Conversion,
  ) {}

  top(node: Node): Node {
    return this.#narrow(node, { at: '$root', inlined: [] });
  }

  partOf(name: string): Node | undefined {
    if (!this.#parts.has(name)) {
      this.#parts.set(name, undefined);
      const part = this.conversion.definitions.partOf(name) as Node;
      this.#parts.set(name, this.#narrow(part, { at: name, inlined: [] }));
    }
    return this.#parts.get(name);
  }

  #narrow(given: Node, path: Path): Node {
    const plain = 'const' in given ? and(without(given, 'const'), { enum: [given.const] }) : given;
    const node = withTypeOfChoices(plain);
    if (conjunctsOf(node).some(isNever)) return NEVER;
    const choices = choicesOf(node);
    if (choices) return this.#union(node, choices, path);
    const reference = takeOut<string>(node, '$ref');
    if (reference) return this.#reference(...reference, path);

    const typed = node.type === undefined && this.subset.isBinding ? this.#typed(node) : node;
    if (isNever(typed)) return NEVER;
    const split = splitByType(typed, this.subset)?.filter((one) => !isNever(one));
    if (!split) return this.#single(typed, path);
    const [only] = split;
    if (only && split.length === 1) return this.#single({ ...only, ...annotationsOf(node) }, path);
    return this.#union(node, split, path);
  }

  #typed(node: Node): Node {
    const type = likelyTypes(node);
    const typed = and(node, { type });
    return this.subset.types === 'many' && !isNever(typed) ? { ...typed, type } : typed;
  }

  #union(node: Node, choices: readonly Node[], path: Path): Node {
    const possible = choices.filter((one) => !isNever(one));
    // An object without named keys cannot be closed, but another choice may do as well.
    const sendable = possible.filter((one) => this.subset.objects === 'open' || !isBareObject(one));
    const anyOf = (sendable.length > 0 ? sendable : possible)
      .map((one) => this.#narrow(one, path))
      .flatMap((one) => (hasOnly(one, 'anyOf') ? (one.anyOf as Node[]) : [one]))
      .filter((one) => !isNever(one));
    if (anyOf.length === 0) return NEVER;
    return { ...keptOrTold(this.subset, annotationsOf(node)), anyOf: unique(anyOf) };
  }

  #reference(given: string, rest: Node, path: Path): Node {
    const { definitions } = this.conversion;
    const $ref = definitions.resolve(given);
    const target = definitions.partOf($ref) as Node;
    const addsNothing = isSame(and(target, constraintsOf(rest)), and(target));
    if (!addsNothing && !path.inlined.includes($ref)) {
      return this.#narrow(and(rest, target), { ...path, inlined: [...path.inlined, $ref] });
    }
    if (isNever(this.partOf($ref) ?? ANY)) return NEVER;
    const beside = keptOrTold(
      this.subset,
      annotationsOf(rest),
      addsNothing ? ANY : constraintsOf(rest),
    );
    const isAlone = this.subset.isBinding ? !beside.description : isSame(beside, ANY);
    return isAlone ? { $ref } : { ...beside, anyOf: [{ $ref }] };
  }

  /** Narrows a node that has neither alternatives nor a reference. */
  #single(given: Node, path: Path): Node {
    const [node = ANY, ...others] = conjunctsOf(given);
    const own = node.type === 'null' ? { ...NULL, ...annotationsOf(node) } : node;
    const types = listOf(node.type ?? []);
    const isList = types.includes('array') || 'items' in node || 'prefixItems' in node;
    const isObject = types.includes('object') || 'properties' in node || 'required' in node;
    const [members, order] = isList ? this.#members(node, path) : [ANY, ANY];
    const keys = isObject ? this.#keys(node, path) : ANY;
    if (isNever(keys)) return types.includes('null') ? NULL : NEVER;
    const flat = { ...without(own, ...STRUCTURE), ...without(members, ...STRUCTURE) };
    const kept = keptOrTold(this.subset, flat, order, ...others);
    return { ...kept, ...without(members, 'maxItems'), ...keys };
  }

  /** The keywords of a list, and what can only be told about the order of its members. */
  #members(node: Node, path: Path): [members: Node, told: Node] {
    const { isBinding, hasTuples } = this.subset;
    const narrow = (member: Node) => this.#narrow(member, below(path, '[]'));
    const { prefixItems = [] } = node;
    const rest = node.items ? [node.items as Node] : [];
    const kinds = unique([...prefixItems, ...rest]);
    const unsaid = isBinding ? { not: NULL } : ANY;
    // OpenAI and Gemini refuse a list without `items`.
    const items = narrow(kinds.length > 0 ? or(...kinds) : unsaid);
    if (isNever(items)) return [{ items: narrow(unsaid), maxItems: 0 }, ANY];
    if (kinds.length < 2) return [{ items }, ANY];
    const ordered = hasTuples ? prefixItems.map(narrow) : undefined;
    if (ordered && !ordered.some(isNever)) return [{ prefixItems: ordered, items }, ANY];
    if (isBinding) this.#refuse('a tuple whose members differ', path);
    return [{ items }, { prefixItems }];
  }

  /** The keywords of an object, or `NEVER` if none can pass. */
  #keys(node: Node, path: Path): Node {
    const { objects } = this.subset;
    const { properties, required = [], additionalProperties: others } = node;
    // A tool may take no arguments.
    const isEmpty = path.at === '$root' && isBareObject(node);
    if (objects !== 'open' && !properties && !isEmpty)
      this.#refuse('an object without named fields', path);
    // Gemini refuses a required key that is not among the properties.
    const unnamed = Object.fromEntries(required.map((name) => [name, others ?? ANY]));
    const fields = Object.entries({ ...properties, ...unnamed, ...properties })
      .map(([name, field]) => [name, this.#narrow(field, below(path, `.${name}`))] as const)
      .filter(([, field]) => !isNever(field));
    const names = fields.map(([name]) => name);
    if (required.some((name) => !names.includes(name))) return NEVER;
    const rest = objects === 'open' ? others && this.#narrow(others, below(path, '.*')) : NEVER;
    return {
      ...((properties || names.length > 0 || objects !== 'open') && {
        properties: Object.fromEntries(fields),
      }),
      ...(objects === 'full' ? { required: names } : required.length > 0 && { required }),
      ...(rest && { additionalProperties: rest }),
    };
  }

  #refuse(subject: string, { at }: Path): void {
    const { omits, target } = this.conversion;
    if (omits) return;
    const advice = "pass unrepresentable: 'omit' to leave it out";
    throw new RuleError(`${at}: ${subject} has no form in ${target}; ${advice}`);
  }
}
