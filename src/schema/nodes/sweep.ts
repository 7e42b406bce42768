// The rules beside an `anyOf` leave alone what any of its alternatives names, since they cannot know
// which will win. So each alternative sees to the keys that only the others name.
import { writeField } from '../../values/fields.js';
import { type Fields, isObject } from '../../values/kinds.js';
import type { Mode } from '../registries.js';
import type { Outline } from '../run/outline.js';
import { type Key, placeOf } from '../run/place.js';
import type { Run } from '../run/run.js';
import { Scope } from '../run/scope.js';
import { noteUnnamed, rejectKeys } from './unknown-keys.js';

/** What is named in one value. */
export interface Naming {
  readonly beside: Outline;
  readonly tried: Outline;
  readonly all: Outline;
}

/** Gives the value without the keys to strip, which `trial` counts. Those to reject fail on `rejected`. */
export function sweep(
  top: unknown,
  naming: Naming,
  outer: Scope,
  topKey: Key,
  mode: Mode,
  trial: Run,
  rejected: Run,
): unknown {
  function visit(value: unknown, { beside, tried, all }: Naming, scope: Scope, key: Key): unknown {
    const place = placeOf(scope.place, key);
    const isList = Array.isArray(value);
    if (!(isList || isObject(value)) || place.depth >= scope.settings.maxDepth) return value;
    if (beside.containers.length === 0 || (scope !== outer && all.containers.length === 0))
      return value;
    const data = value as Fields;
    const inside = new Scope(data, place, scope.settings, scope.bindings);
    const keys = Object.keys(data);
    const policy = isList ? 'keep' : beside.unknown;
    // At the top all keys to strip count, so that they weigh the same on every alternative.
    const countsAll = scope === outer && policy === 'strip';
    const isStray = (one: string) =>
      !beside.has(one) && !tried.has(one) && (countsAll || all.has(one));
    const strays = policy === 'keep' ? [] : keys.filter(isStray);
    if (policy === 'reject') rejectKeys(strays, mode, inside, rejected);
    else noteUnnamed(data, strays, trial);
    const gone = new Set(policy === 'strip' ? strays : []);
    const copy = (isList ? [] : {}) as Fields;
    let isChanged = gone.size > 0;
    for (const name of keys.filter((one) => !gone.has(one))) {
      const [sent, at] = [data[name], isList ? Number(name) : name];
      const within = { beside: beside.at(at), tried: tried.at(at), all: all.at(at) };
      const swept = visit(sent, within, inside, at);
      writeField(copy, name, swept);
      isChanged ||= !Object.is(swept, sent);
    }
    return isChanged ? copy : value;
  }
  return visit(top, naming, outer, topKey);
}
