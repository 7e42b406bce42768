import { UNLISTABLE } from '../../values/environment.js';
import { runStep } from '../interpret/field.js';
import { runNeeding } from '../interpret/needs.js';
import { ownedPlace, type Place, placeOf, TOP } from '../place.js';
import type { Step } from '../plan/field.js';
import { type Node, nodeOf } from '../plan/nodes.js';
import { sharesChildren } from '../plan/search.js';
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

/** Writes `fields` for checks that need some of them. `undefined` unless it is one plain object. */
export function emitFeeding(unit: Unit, spot: Spot, step: Step): Code | undefined {
  const node = nodeOf(spot.field, step, TOP);
  const frame = frameWithin(unit, spot, step);
  const { sink } = frame;
  // A trial ends at the first failure, and with it the checks.
  if (sink.isTrial) return emitChildren(unit, spot, step);
  if (node.kind !== 'object' || frame.isShared || frame.enclosing.includes(node)) return undefined;
  // The interpreter may take such an object over, and it leaves the outcomes with the owner.
  if (node.catching.length > 0 || UNLISTABLE) return undefined;
  unit.depth = Math.max(unit.depth, frame.depth);
  const outcomes = unit.name(js`outcomes`);
  return js`let ${outcomes}; ${writeOut(unit, node, { ...frame, outcomes })}
    if (${outcomes} !== undefined) {
      ${unit.constant(runNeeding)}(${outcomes}, ${sink.run()}, ${unit.target(spot)}, ${unit.constant(runStep)});
      ${sink.failed}
    }`;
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
  unit.fieldBudget > (isSmall(node) ? -MAX_TERSE_FIELDS : 0) && !enclosing.includes(node);

const MAX_TERSE_FIELDS = 100;

/** A function of its own would cost more than it spares. */
const isSmall = (node: Node): boolean =>
  node.kind === 'object' ? node.fields.length <= 4 : node.kind === 'list';

const writeOut = (unit: Unit, node: Node, frame: Frame): Code =>
  js`{ ${unit.emit.node(unit, node, { ...frame, enclosing: [...frame.enclosing, node] })} }`;

const pathWithin = ({ frame: { path }, key }: Spot) =>
  path && (key === undefined ? path : [...path, key]);

export function emitPlaceWithin(unit: Unit, spot: Spot, step: Step): Code {
  const { frame, field, key, within } = spot;
  const path = pathWithin(spot);
  let place = within ?? frame.place;
  if (!within && key !== undefined) {
    place =
      !frame.isShared && path?.every((segment) => typeof segment !== 'object')
        ? unit.constant((path as string[]).reduce<Place>(placeOf, TOP))
        : js`${unit.constant(placeOf)}(${place}, ${unit.key(key)})`;
  }
  if (!step.ownsPlace) return place;
  const owner = js`${unit.constant(field)}, ${unit.constant(step)}, settings, bindings`;
  return js`${unit.constant(ownedPlace)}(${place}, ${owner})`;
}

function frameWithin(unit: Unit, spot: Spot, step: Step): Frame {
  const { frame, field, key, value } = spot;
  const isContested = frame.sink.isTrial && sharesChildren(field, step);
  return {
    data: value,
    place: emitPlaceWithin(unit, spot, step),
    path: step.mayBeSecret ? undefined : pathWithin(spot),
    isShared: frame.isShared || step.isShared || spot.within !== undefined,
    depth: frame.depth + (key === undefined ? 0 : 1),
    sink: isContested ? { ...frame.sink, isContested: true } : frame.sink,
    enclosing: frame.enclosing,
  };
}
