import type { UnknownKeys } from '../types/rules.js';
import { type AnyPart, type Bound, type Contents, type Resolver, reach } from './facts.js';
import { haveSameRules } from './slot.js';

type Describers = readonly Bound<AnyPart>[];

/** The keys that some nodes name in a value, and in the values within it. Worked out when asked. */
export class Outline {
  #describers: Describers | (() => Describers);
  #containers: Bound<Contents<AnyPart>>[] | undefined;

  constructor(
    describers: Describers | (() => Describers),
    private readonly resolver: Resolver,
  ) {
    this.#describers = describers;
  }

  get describers(): Describers {
    if (typeof this.#describers === 'function') this.#describers = this.#describers();
    return this.#describers;
  }

  get containers(): readonly Bound<Contents<AnyPart>>[] {
    this.#containers ??= reach(this.describers, this.resolver).flatMap(({ node, bindings }) =>
      node.contents ? [{ node: node.contents, bindings }] : [],
    );
    return this.#containers;
  }

  get names(): string[] {
    return [...new Set(this.containers.flatMap(({ node }) => node.names))];
  }

  /** Whether they describe keys of any name. */
  get isOpen(): boolean {
    return this.containers.some(({ node }) => node.isOpen);
  }

  /** What the first of them that minds does with other keys. */
  get unknown(): UnknownKeys {
    return this.containers.find(({ node }) => node.unknown !== 'keep')?.node.unknown ?? 'keep';
  }

  has(key: string): boolean {
    return this.containers.some(({ node }) => node.isOpen || node.memberAt(key) !== undefined);
  }

  at(key: string | number): Outline {
    const find = () =>
      this.containers.flatMap(({ node, bindings }) => {
        const member = node.memberAt(key);
        return member ? [{ node: member, bindings }] : [];
      });
    return new Outline(find, this.resolver);
  }

  with(others: Describers): Outline {
    return new Outline(() => [...this.describers, ...others], this.resolver);
  }

  /** Whether all that the other describes, these do too. */
  covers(other: Outline): boolean {
    return other.describers.every((theirs) =>
      this.describers.some(
        ({ node, bindings }) => node === theirs.node && haveSameRules(bindings, theirs.bindings),
      ),
    );
  }
}
