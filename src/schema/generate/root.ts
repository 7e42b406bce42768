import { TOP } from '../place.js';
import type { RootNode } from '../plan/root.js';
import { emitNodeOrCall } from './children.js';
import { type Code, js } from './code.js';
import { emitTag, interpreted } from './link.js';
import { emitPrepare } from './prepare.js';
import { emitIsObject } from './rule.js';
import type { Frame, Unit } from './unit.js';

/** A test for the values that are left to the interpreter. */
export const emitIsUnusual = (unit: Unit, node: RootNode, data: Code): Code =>
  node.hasOnlyFields
    ? js`!${emitIsObject(unit, data)}`
    : js`(${data} === undefined || ${data} === null)`;

export function emitRoot(unit: Unit, node: RootNode, frame: Frame): Code {
  const { data, sink, place } = frame;
  const call = js`${unit.constant(interpreted(node))}(${data}, ${sink.run()}, ${place}, settings, bindings, ${emitTag(frame)})`;
  return js`if (${emitIsUnusual(unit, node, data)}) { ${unit.outcome(call, sink, data)} }
    else { ${emitUsualRoot(unit, node, frame)} }`;
}

export function emitUsualRoot(unit: Unit, node: RootNode, outer: Frame): Code {
  if (node.hasOnlyFields) return emitNodeOrCall(unit, node.object(TOP), outer);
  const field = node.field(TOP);
  const value = outer.data;
  // The value is its own container, which stays as it was sent.
  const frame = { ...outer, data: unit.name(js`whole`), tag: undefined };
  const spot = { frame, field, key: undefined, scope: unit.scope(frame), value };
  return js`const ${frame.data} = ${value};
    ${value} = ${emitPrepare(unit, frame, field, frame.data)};
    ${unit.emit.field(unit, spot)}`;
}
