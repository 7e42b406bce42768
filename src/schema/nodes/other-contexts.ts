import { someField } from '../rules/search.js';
import { SECRET, UNKNOWN } from '../run/facts.js';
import { Node } from '../run/node.js';
import { type Bindings, filled } from '../run/slot.js';

// A function can make new rules for ever. Past this many, a secret is assumed.
const MAX_CALLS = 100;

const secretIn = (layers: readonly unknown[], follow?: (later: unknown) => unknown) =>
  someField(
    (map) => layers.map((one) => map.field(one)),
    ({ sensitive }) => sensitive === true,
    follow,
  );

/** Stands for layers that never run in this context, but may call the value a secret. */
export class OtherContexts extends Node {
  readonly kind = 'otherContexts';

  check(value: unknown): unknown {
    return value;
  }

  /** `undefined` if the layers can hold no secret. */
  static of(layers: readonly unknown[]): Node | undefined {
    const found = secretIn(layers);
    if (found !== undefined) return found ? new OtherContexts(SECRET) : undefined;
    const follow = (bindings: Bindings | undefined) => {
      let calls = 0;
      const isSecret = secretIn(layers, (later) =>
        typeof later !== 'function' ? filled(later, bindings) : calls++ < MAX_CALLS && later(),
      );
      return { node: new OtherContexts(isSecret === false ? 0 : SECRET), bindings };
    };
    const given = (bindings: Bindings | undefined) => bindings;
    return Object.assign(new OtherContexts(UNKNOWN), {
      later: { given, follow, likeness: undefined },
    });
  }
}
