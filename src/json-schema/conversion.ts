import { type Key, ownedPlace, type Place, placeOf, ruleErrorAt } from '../schema/place.js';
import type { Field, Step } from '../schema/plan/field.js';
import type { Node as PlanNode } from '../schema/plan/nodes.js';
import type { Settings } from '../schema/settings.js';
import type { Definitions } from './definitions.js';
import { Makers } from './makers.js';
import { isModelTarget, SUBSETS, type Subset, TOOL } from './models/subsets.js';
import { ANY, type Node } from './node.js';
import { DIALECTS } from './targets.js';
import type { JsonSchemaOptions, JsonSchemaTarget } from './types.js';

/** Where some rules stand, and the options of the call that is described. */
export interface Site {
  readonly conversion: Conversion;
  readonly settings: Settings;
  readonly place: Place;
  readonly key: Key;
  /** The value's own place, where an `anyOf` around it owns that. */
  readonly within?: Place;
}

/** The schema of a value, with what the steps around it need to know. */
export interface Form {
  readonly node: Node;
  /** Whether the output can differ from the input. */
  readonly changes: boolean;
}

/** Converts a node in place. Passed in, since every kind leads back to the others. */
export type ConvertKind = (node: PlanNode, site: Site) => Form;

/** The site of what a field's step holds. */
export function inside(
  { conversion, settings, place, key, within }: Site,
  field: Field,
  step: Step,
): Site {
  const own = within ?? placeOf(place, key);
  const owned = step.isShared ? ownedPlace(own, field, step, settings, undefined) : own;
  return { conversion, settings, place: owned, key: undefined };
}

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
