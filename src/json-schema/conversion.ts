import type { Preparing } from '../schema/nodes/prepare.js';
import type { Node as RulesNode, ValueNode } from '../schema/run/node.js';
import type { Outline } from '../schema/run/outline.js';
import { type Key, type Place, placeOf, ruleErrorAt } from '../schema/run/place.js';
import type { Settings } from '../schema/settings.js';
import type { Definitions } from './definitions.js';
import { Makers } from './makers.js';
import { isModelTarget, SUBSETS, type Subset, TOOL } from './models/subsets.js';
import { ANY, type Form, type Node } from './node.js';
import { ShapeLowering } from './shapes.js';
import { DIALECTS } from './targets.js';
import type { JsonSchemaOptions, JsonSchemaTarget } from './types.js';

/** Where some rules stand, and the options of the call that is described. */
export interface Site {
  readonly conversion: Conversion;
  readonly settings: Settings;
  readonly place: Place;
  readonly key: Key;
  /** What other rules name in the value. Set wherever several steps describe it, or one around it. */
  readonly beside?: Outline | undefined;
  /** Whether it is `sensitive` by other rules than its own: a neighbour's, or those of some branch. */
  readonly isSecret?: boolean | undefined;
  /** For a branch of `when`: the `get` and `coerce` functions that ran before it was chosen. */
  readonly fetching?: Partial<Pick<Preparing, 'get' | 'convert'>> | undefined;
  /** For an alternative of `anyOf`: its node, and whether `fields` stand beside it. */
  readonly alternative?: { readonly whole: ValueNode; readonly isOfObject: boolean } | undefined;
}

export type { Form };

/** Converts a node in place. Passed in, since every kind leads back to the others. */
export type ConvertKind = (node: RulesNode, site: Site) => Form;

/** The site of what a value holds. */
export const inside = ({ conversion, settings, place, key, beside, isSecret }: Site): Site => ({
  conversion,
  settings,
  place: placeOf(place, key),
  key: undefined,
  beside,
  isSecret,
});

/** The site of a container's member. Other rules know it by `position`. */
export const memberSite = (site: Site, key: string | number, position = key): Site => ({
  ...site,
  key,
  beside: site.beside?.at(position),
});

export const anyChanges = (forms: readonly Form[]): boolean => forms.some((form) => form.changes);

const MAX_NESTING = 128;

export interface ConversionOptions extends JsonSchemaOptions {
  /** Whether each field arrives as one text, as a header does. */
  isOneText?: boolean;
}

/** A schema with an `id`, as it is read in one place. */
export interface NamedSchema {
  readonly id: string;
  readonly rules: object;
  readonly reading: string;
}

export const isReadableStyle = ({ style, target }: JsonSchemaOptions): boolean =>
  style === 'readable' || style === 'tool' || isModelTarget(target);

/** An output is not narrowed for tools, since an MCP client checks results against it. */
function subsetOf({ style, target = 'draft-2020-12', io }: JsonSchemaOptions): Subset | undefined {
  const isToolInput = style === 'tool' && target.startsWith('draft') && io !== 'output';
  return isToolInput ? TOOL : SUBSETS[target];
}

/** The state of one call to `toJsonSchema`. */
export class Conversion {
  readonly target: JsonSchemaTarget;
  readonly isOutput: boolean;
  readonly isReadable: boolean;
  readonly isOneText: boolean;
  readonly omits: boolean;
  /** What the provider takes, if the result is for a model. */
  readonly subset: Subset | undefined;
  /** The schemas with an `id` that are open around here. */
  readonly enclosing: NamedSchema[] = [];
  readonly makers = new Makers();
  readonly lowering = new ShapeLowering();
  /** Counts the rules met that are omitted or are the user's code, and so must not be run here. */
  unrunnable = 0;
  readonly #ids = new Map<unknown, number>();
  readonly #names = new Map<string, string>();
  readonly #open = new Set<string>();

  constructor(
    { target = 'draft-2020-12', style, io, unrepresentable, isOneText = false }: ConversionOptions,
    readonly definitions: Definitions,
  ) {
    this.target = target;
    this.subset = subsetOf({ style, target, io });
    this.isOneText = isOneText;
    this.isOutput = io === 'output';
    this.isReadable = isReadableStyle({ style, target });
    this.omits = unrepresentable === 'omit';
  }

  get dialect() {
    return DIALECTS[this.target];
  }

  /**
   * Whether trimming, coercing, catching and stripping count as changes. Readable input is described
   * as it is meant, which is how the steps after those see it too.
   */
  get mindsPreparing(): boolean {
    return this.isOutput || !this.isReadable;
  }

  /** Throws for something that has no exact form, unless such things are to be omitted. */
  omit(subject: string, site: Site): Node {
    return this.#omitIf(this.omits || this.isReadable, subject, site);
  }

  /** The same for rules that may name keys. A model that is held to the schema could not send those. */
  omitStructure(subject: string, site: Site): Node {
    if (!this.subset?.isBinding) return this.omit(subject, site);
    return this.#omitIf(this.omits, subject, site);
  }

  #omitIf(isAllowed: boolean, subject: string, { place, key }: Site): Node {
    this.unrunnable++;
    if (isAllowed) return ANY;
    const advice = "pass unrepresentable: 'omit' to leave it out";
    throw ruleErrorAt(place, key, `${subject} has no exact form in ${this.target}; ${advice}`);
  }

  /** Builds the form of nested rules, or refers to it if the same rules are met inside them. */
  nested(parts: readonly unknown[], site: Site, build: () => Form): Form {
    const identity = this.#identify(parts);
    if (this.#open.has(identity) && !this.#names.has(identity)) {
      this.#names.set(identity, this.definitions.anonymous());
    }
    if (!this.#names.has(identity)) {
      if (this.#open.size >= MAX_NESTING) {
        const problem = 'the rules nest without end; let a `fields` function return the same rules';
        throw ruleErrorAt(site.place, site.key, problem);
      }
      this.#open.add(identity);
      const form = build();
      this.#open.delete(identity);
      const name = this.#names.get(identity);
      if (name === undefined) return form;
      this.definitions.defineAnonymous(name, form.node);
    }
    // Its rules are not all known yet, so assume the worst of them.
    this.unrunnable++;
    return { node: { $ref: this.#names.get(identity) as string }, changes: true };
  }

  #identify(parts: readonly unknown[]): string {
    const ids = parts.map((part) => {
      if (!this.#ids.has(part)) this.#ids.set(part, this.#ids.size);
      return this.#ids.get(part);
    });
    return ids.join();
  }
}
