import { resolve } from '../interpret/reference.js';
import type { ReferenceNode } from '../plan/reference.js';
import { WARM_UP } from '../recognise/warm-up.js';
import { type Code, js } from './code.js';
import { emitCall } from './link.js';
import type { Frame, Unit } from './unit.js';

export function emitReference(unit: Unit, node: ReferenceNode, outer: Frame): Code {
  const [part, place, found] = [unit.name(js`part`), unit.name(js`place`), unit.name(js`found`)];
  const frame = { ...outer, place };
  unit.noteUserCode();
  // The rules may be made anew for each call, so they too must be hot before they get code.
  const link = js`(${found}.link ??= ${unit.constant(unit.emit.linkTo)}(${found}.node, ${WARM_UP.calls}))`;
  return js`const ${part} = ${unit.part(node.given)}, ${place} = ${outer.place};
    const ${found} = ${unit.constant(resolve)}(${unit.constant(node)}, typeof ${part} === "function" ? ${part}() : ${part}, bindings, ${frame.sink.run()}.call, ${place});
    ${emitCall(unit, link, frame, { bindings: js`${found}.bindings` })}`;
}
