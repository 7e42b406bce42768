import { TOP } from '../place.js';
import type { RootNode } from '../plan/root.js';
import { emitNodeOrCall } from './children.js';
import { type Code, js } from './code.js';
import { emitInterpreted } from './link.js';
import { emitPrepare } from './prepare.js';
import { emitHasTag, emitIsObject } from './rule.js';
import type { Frame, Unit } from './unit.js';

/** A test for the values that are left to the interpreter. One with a tag may be a form or a `Map`. */
export function emitIsUnusual(unit: Unit, node: RootNode, data: Code): Code {
  const isOtherKind = node.hasOnlyFields
    ? js`!${emitIsObject(unit, data)}`
    : js`${data} === undefined || ${data} === null`;
  // As in `isAwaitable`, plain data is not asked for a field that no rule names.
  const isPlain = js`${unit.constant(Object.getPrototypeOf)}(${data}) === ${unit.constant(Object.prototype)}`;
  const isThenable = js`!(${isPlain}) && typeof ${data}.then === "function"`;
  return js`(${isOtherKind} || ${emitHasTag(unit, data)} || (${isThenable}))`;
}

export const emitRoot = (unit: Unit, node: RootNode, frame: Frame): Code =>
  js`if (${emitIsUnusual(unit, node, frame.data)}) { ${emitInterpreted(unit, node, frame)} }
    else { ${emitUsualRoot(unit, node, frame)} }`;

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
