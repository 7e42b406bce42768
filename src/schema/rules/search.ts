import { type Fields, isPlainObject } from '../../values/kinds.js';
import { Slot } from '../run/slot.js';
import { sourceOf } from '../source.js';
import { FIELD_KEYS, type RulesMapper } from './grammar.js';

/**
 * Whether some field among these rules passes the test, or `undefined` if a function or a slot may
 * bring one that does. It is for layers that no node stands for, such as those of another context.
 * `follow` gives the rules of a function or a slot, if it can.
 */
export function someField(
  start: (mapper: RulesMapper) => unknown,
  test: (rules: Fields) => boolean,
  follow?: (later: unknown) => unknown,
): boolean | undefined {
  const seen = new Set<unknown>();
  let found = false as boolean | undefined;
  const isNew = (rules: unknown) => found !== true && !seen.has(rules) && seen.add(rules);
  const mapper: RulesMapper = {
    field(rules) {
      if (rules instanceof Slot || sourceOf(rules)) return mapper.shape(rules);
      if (!isPlainObject(rules) || !isNew(rules)) return;
      if (test(rules)) found = true;
      for (const [name, arg] of Object.entries(rules)) {
        const key = FIELD_KEYS.get(name);
        if (arg instanceof Slot || key?.accepts(arg)) key?.mapRules?.(arg, mapper);
      }
    },
    shape(shape) {
      if (!isNew(shape)) return;
      if (typeof shape === 'function' || shape instanceof Slot) {
        const given = follow?.(shape);
        if (given) mapper.shape(given);
        else found = undefined;
      } else
        for (const one of Object.values(sourceOf(shape)?.rules ?? shape ?? {})) mapper.field(one);
    },
  };
  start(mapper);
  return found;
}

/** The names of all `contexts` in some rules; `undefined` if a function or a slot may bring more. */
export function contextsIn(rules: Fields): Set<string> | undefined {
  const names = new Set<string>();
  const collect = ({ contexts }: Fields) => {
    for (const name of Object.keys(contexts ?? {})) names.add(name);
    return false;
  };
  return someField((mapper) => mapper.shape(rules), collect) === false ? names : undefined;
}
