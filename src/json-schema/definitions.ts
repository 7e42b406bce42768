import { RuleError } from '../mistakes/rule-error.js';
import { freeName } from '../values/free-name.js';
import { type Form, isSame, mapChildren, type Node } from './node.js';

/** The named parts of a document. A node's `$ref` holds such a name until it is translated. */
export class Definitions {
  readonly nodes = new Map<string, Node>();
  /** Whether an `id` was met whose name had already been made up for something else. */
  hasDisplacedId = false;
  /** For each `id`: the names that it has, and how each was read, as for input or for output. */
  readonly #versions = new Map<string, { name: string; reading: string | undefined }[]>();
  /** Names that were given out for what turned out to be there already. */
  readonly #aliases = new Map<string, string>();
  /** Each name that was given out, with its `id` if it has one. */
  readonly #taken = new Map<string, string | undefined>();
  readonly #built = new Map<object, Map<string, { name: string; form?: Form }>>();
  /** What is to be done with a recursive part once it is whole. */
  readonly #waiting = new Map<string, (node: Node) => void>();
  readonly #spared: ReadonlySet<string>;
  #unnamed = 0;

  /** No name that is made up will be one of `spared`. */
  constructor(
    private readonly isReadable: boolean,
    spared: readonly string[] = [],
  ) {
    this.#spared = new Set(spared);
  }

  get ids(): string[] {
    return [...this.#versions.keys()];
  }

  /** A name for a recursive part that has no `id`. */
  anonymous(): string {
    const name = `schema${++this.#unnamed}`;
    if (!this.#isFree(name)) return this.anonymous();
    this.#taken.set(name, undefined);
    return name;
  }

  /** Files a recursive part under the name that `anonymous` gave. */
  defineAnonymous(name: string, node: Node): void {
    const adopt = this.#waiting.get(name);
    if (adopt) adopt(node);
    else this.nodes.set(name, node);
  }

  /** A name for the part with this `id`, which must be known before the part is. */
  reserve(id: string, isOutput: boolean): string {
    let name = id;
    if (this.#taken.has(id)) {
      this.hasDisplacedId ||= this.#taken.get(id) !== id;
      name = freeName(isOutput ? `${id}Output` : id, (one) => !this.#isFree(one));
    }
    this.#taken.set(name, id);
    return name;
  }

  /** Files a part under the name reserved for it, unless an equal one has its `id`. */
  define(id: string, name: string, reading: string | undefined, node: Node): void {
    const versions = this.#versions.get(id) ?? [];
    for (const other of versions) {
      this.#aliases.set(name, other.name);
      if (isSame(this.#resolved(node), this.#resolved(this.nodes.get(other.name) as Node))) return;
    }
    this.#aliases.delete(name);
    if (reading !== undefined && versions.some((other) => other.reading === reading)) {
      throw new RuleError(`two different schemas have the id "${id}"`);
    }
    this.#versions.set(id, [...versions, { name, reading }]);
    this.nodes.set(name, node);
  }

  /**
   * Gives the name reserved for an `id` to a recursive part, which `define` then gets. False if the
   * part belongs to another `id`.
   */
  adopt(part: string, name: string, define: (node: Node) => void): boolean {
    const holder = this.resolve(part);
    const id = this.#taken.get(holder);
    if (id !== undefined) {
      const isRepeat = holder !== part && id === this.#taken.get(name);
      if (isRepeat) this.#aliases.set(name, holder);
      return isRepeat;
    }
    this.#aliases.set(part, name);
    const node = this.nodes.get(part);
    this.nodes.delete(part);
    if (node) define(node);
    else this.#waiting.set(part, define);
    return true;
  }

  /** Defines a schema once for each reading. Its form is `undefined` while it is being built. */
  once(id: string, rules: object, reading: string, isOutput: boolean, build: () => Form) {
    const readings = this.#built.get(rules) ?? new Map<string, { name: string; form?: Form }>();
    this.#built.set(rules, readings);
    const known = readings.get(id + reading);
    if (known) return known;
    const entry: { name: string; form?: Form } = { name: this.reserve(id, isOutput) };
    readings.set(id + reading, entry);
    entry.form = build();
    this.define(id, entry.name, reading, entry.form.node);
    return entry;
  }

  resolve(name: string): string {
    const alias = this.#aliases.get(name);
    return alias === undefined ? name : this.resolve(alias);
  }

  /** The part that a `$ref` names. */
  partOf(name: string): Node | undefined {
    return this.nodes.get(this.resolve(name));
  }

  /** Whether the name was made up for a recursive part that has no `id`. */
  isAnonymous(name: string): boolean {
    return this.#taken.get(name) === undefined;
  }

  #isFree(name: string): boolean {
    return !this.#taken.has(name) && !this.#spared.has(name);
  }

  /** The node as it is compared. Each conversion names its recursive parts anew, so they are opened. */
  #resolved(node: Node, open: readonly string[] = []): Node {
    // A discriminator only repeats the names of the cases.
    const { discriminator: _, ...copy } = mapChildren(node, (child) => this.#resolved(child, open));
    if (node.$ref === undefined) return copy;
    const name = this.resolve(node.$ref);
    if (open.includes(name)) return { ...copy, $ref: `#${open.indexOf(name)}` };
    const part = this.isReadable && this.isAnonymous(name) && this.nodes.get(name);
    if (!part) return { ...copy, $ref: name };
    return {
      ...copy,
      $ref: '#',
      allOf: [...(copy.allOf ?? []), this.#resolved(part, [...open, name])],
    };
  }
}
