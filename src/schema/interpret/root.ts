import { hidesContent, isAwaitable } from '../../coercion/entries.js';
import { isMissing, isObject } from '../../values/kinds.js';
import { ruleErrorAt } from '../place.js';
import type { RootNode } from '../plan/root.js';
import { entriesFor } from './coerce.js';
import type { Outcome } from './outcome.js';
import { prepare } from './prepare.js';
import type { Run } from './run.js';
import { Scope } from './scope.js';

export function runRoot(node: RootNode, outer: Scope, run: Run): Outcome {
  const { place, settings, bindings } = outer;
  const sent = isObject(outer.sent) ? readable(outer.sent, node, outer) : outer.sent;
  if (node.hasOnlyFields && isObject(sent) && !hidesContent(sent)) {
    const scope = sent === outer.sent ? outer : outer.with(sent, settings, bindings);
    return run.call.runNode(node.object(place), scope, run);
  }
  const field = node.field(place);
  const data = isMissing(sent) && !node.decidesOn(sent, place) ? {} : sent;
  const scope = new Scope(data ?? {}, place, settings, bindings);
  return run.call.checkField(prepare(data, field, scope), run, { field, key: undefined, scope });
}

/** A `Map` or `Headers` as fields, and an error for a promise, unless the rules ask for such a thing. */
function readable(data: object, node: RootNode, { place, bindings }: Scope): unknown {
  const mustBeAwaited = isAwaitable(data);
  if (!mustBeAwaited && !hidesContent(data)) return data;
  const field = node.field(place);
  if (field.has('isA')) return data;
  if (mustBeAwaited) throw ruleErrorAt(place, undefined, 'the data is a promise; await it first');
  return entriesFor(data, field, bindings) ?? data;
}
