import { RuleError } from '../mistakes/rule-error.js';
import type { Form } from './conversion.js';
import { isSame, mapChildren, type Node } from './node.js';

/** The named parts of a document. A node's `$ref` holds such a name until it is translated. */
export class Definitions {
  readonly nodes = new Map<string, Node>();
  /** For each `id`: the names that it has, and how each was read, as for input or for output. */
  readonly #versions = new Map<string, { name: string; reading: string }[]>();
  /** Names that were given out for what turned out to be there already. */
  readonly #aliases = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #built = new Map<object, Map<string, { name: string; form?: Form }>>();
  #unnamed = 0;

  /** A name for a recursive part that has no `id`. */
  anonymous(): string {
    const name = `schema${++this.#unnamed}`;
    return this.#taken.has(name) ? this.anonymous() : this.#take(name);
  }

  /** A name for the part with this `id`, which must be known before the part is. */
  reserve(id: string, isOutput: boolean): string {
    const base = this.#taken.has(id) && isOutput ? `${id}Output` : id;
    let name = base;
    for (let count = 2; this.#taken.has(name); count++) name = `${base}${count}`;
    return this.#take(name);
  }

  /** Files a part under the name reserved for it, unless an equal one has its `id`. */
  define(id: string, name: string, reading: string, node: Node): void {
    const versions = this.#versions.get(id) ?? [];
    for (const other of versions) {
      this.#aliases.set(name, other.name);
      if (isSame(this.#resolved(node), this.#resolved(this.nodes.get(other.name) as Node))) return;
    }
    this.#aliases.delete(name);
    if (versions.some((other) => other.reading === reading)) {
      throw new RuleError(`two different schemas have the id "${id}"`);
    }
    this.#versions.set(id, [...versions, { name, reading }]);
    this.nodes.set(name, node);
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
    return this.#aliases.get(name) ?? name;
  }

  #take(name: string): string {
    this.#taken.add(name);
    return name;
  }

  #resolved(node: Node): Node {
    const copy = mapChildren(node, (child) => this.#resolved(child));
    return node.$ref === undefined ? copy : { ...copy, $ref: this.resolve(node.$ref) };
  }
}
