// What becomes of keys that no rule names, and how they weigh in the choice among alternatives.
import { type Fields, isPlainObject } from '../../values/kinds.js';
import type { Mode } from '../registries.js';
import { js } from '../run/code.js';
import { Issue } from '../run/issue.js';
import { Node } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import { type Key, placeOf } from '../run/place.js';
import { report } from '../run/report.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import type { Emitter } from '../run/unit.js';
import { Voice } from '../run/voice.js';

/** Fails each of these keys of the scope's object, and says whether there was one. */
export function rejectKeys(keys: readonly string[], mode: Mode, scope: Scope, run: Run): boolean {
  if (keys.length === 0) return false;
  let isHidden = false;
  // The key may be a secret of another case.
  for (let owner = scope.place.notes?.owner; owner; owner = owner.outer) {
    isHidden ||= owner.hasCases && owner.voice.isSecret(owner.bindings);
  }
  const voice = new Voice(mode);
  for (const key of keys) {
    if (run.stopped) break;
    const value = isHidden ? undefined : (scope.sent as Fields)[key];
    report(new Issue(value, voice, scope, key, 'unknown', 'reject', 'unknown'), run);
  }
  return true;
}

const isContainer = (value: unknown): value is Fields =>
  isPlainObject(value) || Array.isArray(value);

/** The keys within a value, at any depth. An object that stands in several places counts once. */
function keysWithin(value: unknown): number {
  if (!isContainer(value)) return 0;
  const found = new Set([value]);
  let count = 0;
  for (const container of found) {
    const members = Object.values(container);
    if (!Array.isArray(container)) count += members.length;
    for (const member of members) if (isContainer(member)) found.add(member);
  }
  return count;
}

export function noteUnnamed(data: Fields, keys: readonly string[], run: Run): void {
  for (const key of keys) run.noteLoss(1 + keysWithin(data[key]));
}

/**
 * Stands where unknown keys are stripped, and rules take a container without looking inside. It
 * keeps every key, but names none, so an alternative that does name some comes before it.
 */
export class Opaque extends Node {
  readonly kind = 'opaque';

  constructor() {
    super(0);
  }

  check(value: unknown, scope: Scope, key: Key, run: Run): Outcome {
    if (!run.isWeighed || typeof value !== 'object') return value;
    if (!placeOf(scope.place, key).notes?.beside?.containers.length)
      run.noteLoss(keysWithin(value));
    return value;
  }
}

export const emitOpaque: Emitter<Opaque> = (node, spot, unit) =>
  spot.frame.sink.isWeighed
    ? js`if (typeof ${spot.value} === "object") ${unit.constant(node)}.check(${unit.args(spot, false)});`
    : js``;
