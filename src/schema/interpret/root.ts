import { isMissing, isObject } from '../../values/kinds.js';
import type { RootNode } from '../plan/root.js';
import type { Outcome } from './outcome.js';
import { prepare } from './prepare.js';
import type { Run } from './run.js';
import { Scope } from './scope.js';

export function runRoot(node: RootNode, outer: Scope, run: Run): Outcome {
  const { sent, place, settings, bindings } = outer;
  if (node.hasOnlyFields && isObject(sent)) return run.call.runNode(node.object(place), outer, run);
  const field = node.field(place);
  const data = isMissing(sent) && !node.decidesOnMissing(place) ? {} : sent;
  const scope = new Scope(data ?? {}, place, settings, bindings);
  return run.call.checkField(prepare(data, field, scope), run, { field, key: undefined, scope });
}
