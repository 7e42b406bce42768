// To find the alternative that names most keys, each must be tried to its end. Where a function makes
// new alternatives at each level of the data, no two tries are of the same nodes, and there are
// exponentially many. So when alternatives that name the same keys have been weighed this often at one
// place, the last winner goes first, and is taken if it loses just what it did then.
import { factsOf, search, UNKNOWN } from '../run/facts.js';
import type { Memory } from '../run/memory.js';
import type { Node } from '../run/node.js';
import { Outline } from '../run/outline.js';
import { type Key, pathTo } from '../run/place.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Voice } from '../run/voice.js';

const SEARCHES = 8;
const ENDLESS = Symbol('endless');

export class Precedent {
  #searches = 0;
  #index = -1;
  #loss = 0;

  constructor(
    readonly value: unknown,
    readonly names: string,
  ) {}

  get favourite(): number | undefined {
    return this.#searches >= SEARCHES ? this.#index : undefined;
  }

  confirms(index: number, loss: number): boolean {
    return index === this.favourite && loss === this.#loss;
  }

  note(index: number, loss: number): void {
    this.#searches = index === this.#index && loss === this.#loss ? this.#searches + 1 : 1;
    this.#index = index;
    this.#loss = loss;
  }
}

export function precedentFor(
  node: Node & { readonly voice: Voice; readonly isContested: boolean },
  value: unknown,
  { place, bindings }: Scope,
  key: Key,
  run: Run,
): Precedent | undefined {
  const mayBeEndless =
    node.voice.mode.unknown === 'strip' && node.isContested && factsOf(node) & UNKNOWN;
  if (typeof value !== 'object' || !mayBeEndless) return undefined;
  const contest = run.contest as Memory;
  const entries = contest.at<unknown>(pathTo(place, key, contest.depth));
  // Most places are seldom come back to, and are not worth asking for names.
  if (entries.length < SEARCHES) return void entries.push(node);
  // Rules that come to an end can be weighed in full. To find that they do not takes long, so it is noted.
  const notes = contest.at<unknown>([]);
  if (!notes.includes(ENDLESS)) {
    if (search<Node>([{ node, bindings }], run.call.resolver, true, () => false) === false)
      return undefined;
    notes.push(ENDLESS);
  }
  const namesIn = (one: Node) => new Outline([{ node: one, bindings }], run.call.resolver).names;
  const names = JSON.stringify(node.parts().map(namesIn));
  const isSame = (one: unknown): one is Precedent =>
    one instanceof Precedent && one.value === value && one.names === names;
  const known = entries.find(isSame);
  if (known) return known;
  entries.push(new Precedent(value, names));
  return entries.at(-1) as Precedent;
}
