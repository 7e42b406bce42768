import { ownedPlace, type Place, placeOf, TOP } from '../place.js';
import type { Step } from '../plan/field.js';
import { type Node, nodeOf } from '../plan/nodes.js';
import { sharesChildren } from '../plan/secrets.js';
import { type Code, js } from './code.js';
import { emitCall, emitCallOnce } from './link.js';
import type { Frame, Spot, Unit } from './unit.js';

/** Writes a step of kind `children` or `schema`. */
export function emitChildren(unit: Unit, spot: Spot, step: Step): Code {
  const node = nodeOf(spot.field, step, TOP);
  const frame = frameWithin(unit, spot, step);
  unit.depth = Math.max(unit.depth, frame.depth);
  if (step.kind === 'schema' || !frame.sink.isContested) return emitNodeOrCall(unit, node, frame);
  // Built-in rules may run again on a container. User code may not, nor what could recurse.
  if (canWriteOut(unit, node, frame)) {
    const { code, callsUser } = unit.watching(() => writeOut(unit, node, frame));
    if (!callsUser) return code;
  }
  return emitCallOnce(unit, linkTo(unit, node), frame);
}

export const emitNodeOrCall = (unit: Unit, node: Node, frame: Frame): Code =>
  canWriteOut(unit, node, frame)
    ? writeOut(unit, node, frame)
    : emitCall(unit, linkTo(unit, node), frame);

export function linkTo(unit: Unit, node: Node): Code {
  // What lies behind it is not known here.
  unit.noteUserCode();
  return unit.constant(unit.emit.linkTo(node, 0));
}

const canWriteOut = (unit: Unit, node: Node, { enclosing }: Frame): boolean =>
  unit.fieldBudget > 0 && !enclosing.includes(node);

const writeOut = (unit: Unit, node: Node, frame: Frame): Code =>
  js`{ ${unit.emit.node(unit, node, { ...frame, enclosing: [...frame.enclosing, node] })} }`;

function frameWithin(unit: Unit, { frame, field, key, value }: Spot, step: Step): Frame {
  const path = frame.path && (key === undefined ? frame.path : [...frame.path, key]);
  const isFixed = key !== undefined && path?.every((segment) => typeof segment !== 'object');
  let place = frame.place;
  if (isFixed) place = unit.constant((path as string[]).reduce<Place>(placeOf, TOP));
  else if (key !== undefined) place = js`${unit.constant(placeOf)}(${place}, ${unit.key(key)})`;
  if (step.ownsPlace) {
    const owner = js`${unit.constant(field)}, ${unit.constant(step)}, settings, bindings`;
    place = js`${unit.constant(ownedPlace)}(${place}, ${owner})`;
  }
  const isShared = frame.sink.isTrial && sharesChildren(field, step);
  return {
    data: value,
    place,
    path: step.mayBeSecret ? undefined : path,
    depth: frame.depth + (key === undefined ? 0 : 1),
    sink: isShared ? { ...frame.sink, isContested: true } : frame.sink,
    enclosing: frame.enclosing,
  };
}
