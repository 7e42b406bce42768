// Says in the rules what option `partial` does, so that they travel, and so that fields added later
// are not touched.
import { mapFields } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { remembered } from '../remembered.js';
import { isWritten, mapNested, unlessSame } from '../rules/nested.js';
import { sourceOf } from '../source.js';
import { sparingChecks } from './checks.js';

/** The rules for a partial update. `withRules` gives a schema among them other rules. */
export function partialRules(
  rules: Fields,
  withRules: (schema: unknown, rules: Fields) => unknown,
): Fields {
  // What layers share applies once, and is known by identity. So it must give the same again.
  const fixed = new WeakMap<object, unknown>();
  const [shapes, roots, fields] = [keeper(), keeper(), keeper()];

  function shape(given: unknown): unknown {
    if (typeof given === 'function') return remembered(fixed, given, () => () => shape(given()));
    const source = sourceOf(given);
    if (source)
      return remembered(fixed, source, () => withRules(given, shape(source.rules) as Fields));
    if (!isWritten(given)) return given;
    const copy = mapFields(given, (one, key) => (key === ROOT_KEY ? root(one) : omittable(one)));
    return shapes(given, copy);
  }

  function root(given: unknown): unknown {
    if (!isWritten(given)) return given;
    const copy = mapNested(sparingChecks(given), ({ holds, rules }) => {
      if (holds === 'layers') return root(rules);
      return holds === 'fields' || holds === 'cases' ? shape(rules) : rules;
    });
    return roots(given, copy);
  }

  function omittable(given: unknown): unknown {
    if (sourceOf(given)) return fields(given as object, { with: given, omittable: true });
    return isWritten(given) ? fields(given, { ...yielding(given), omittable: true }) : given;
  }

  return shape(rules) as Fields;
}

/** Rules in which no layer takes `omittable` back. */
function yielding(field: Fields): Fields {
  const copy = mapNested(field, ({ holds, rules }) =>
    holds === 'layers' && isWritten(rules) ? yielding(rules) : rules,
  );
  if (copy.omittable === false) copy.omittable = true;
  return unlessSame(field, copy);
}

/** Gives the earlier copy of some rules while it is up to date: what a function gives may change. */
function keeper() {
  const copies = new WeakMap<object, Fields>();
  return (given: object, copy: Fields): Fields => {
    const kept = unlessSame(copies.get(given) ?? copy, copy);
    copies.set(given, kept);
    return kept;
  };
}
