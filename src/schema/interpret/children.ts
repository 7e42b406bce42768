import { ownedPlace, type Place, placeOf, SAFE_DEPTH } from '../place.js';
import type { Step } from '../plan/field.js';
import { nodeOf } from '../plan/nodes.js';
import { WARM_UP } from '../recognise/warm-up.js';
import type { Outcome } from './outcome.js';
import { failTooDeep } from './report.js';
import type { Run } from './run.js';
import { Scope, type Target } from './scope.js';
import { runOnce } from './trials.js';

export function placeWithin({ field, key, scope, within }: Target, step: Step): Place {
  const place = within ?? placeOf(scope.place, key);
  return step.ownsPlace ? ownedPlace(place, field, step, scope.settings, scope.bindings) : place;
}

/** Enters a container. */
export function runChildren(
  container: unknown,
  run: Run,
  target: Target,
  step: Step,
  place = placeWithin(target, step),
): Outcome {
  const { settings, bindings } = target.scope;
  if (place.depth >= settings.maxDepth) return failTooDeep(container, run, target);
  const { runNode, runLong } = run.call;
  try {
    const node = step.node ?? nodeOf(target.field, step, place);
    const scope = new Scope(container, place, settings, bindings);
    if (run.isTrial) return runOnce(node, scope, run, runNode);
    const isLong = node.kind === 'list' && (container as unknown[]).length >= WARM_UP.members;
    return isLong && runLong ? runLong(node, scope, run) : runNode(node, scope, run);
  } catch (error) {
    // `maxDepth` can be set higher than the stack goes. Near the top, an overflow is the user's own.
    if (place.depth < SAFE_DEPTH || !isStackOverflow(error)) throw error;
    return failTooDeep(container, run, target);
  }
}

/** Follows `with`. Our own schemas are checked in place, so that they share the call's limits. */
export function runSchema(value: unknown, run: Run, target: Target, step: Step): Outcome {
  const { settings, bindings } = target.scope;
  const place = placeWithin(target, step);
  const node = nodeOf(target.field, step, place);
  return run.call.runNode(node, new Scope(value, place, settings, bindings), run);
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  (error.message.includes('call stack size') || error.message.includes('too much recursion'));
