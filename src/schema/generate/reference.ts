import { resolve } from '../interpret/reference.js';
import type { ReferenceNode } from '../plan/reference.js';
import { WARM_UP } from '../recognise/warm-up.js';
import { emitNodeOrCall } from './children.js';
import { type Code, js } from './code.js';
import { emitCall } from './link.js';
import type { Frame, Unit } from './unit.js';

export function emitReference(unit: Unit, node: ReferenceNode, frame: Frame): Code {
  const [part, given] = [unit.name(js`part`), unit.name(js`given`)];
  unit.noteUserCode();
  const ask = js`const ${part} = ${unit.part(node.given)};
    const ${given} = typeof ${part} === "function" ? ${part}() : ${part};`;
  const follow = emitFollow(unit, node, frame, given);
  if (!node.loop) return js`${ask} ${follow}`;
  // Rules that lead back to themselves are written out here, which spares each leaf of a tree a call.
  const { schema, template, node: own } = node.loop;
  const isOwn = schema
    ? js`${given} === ${unit.constant(schema)}`
    : js`bindings?.template === ${unit.constant(template)} && ${given} === bindings.rules`;
  const enclosing = frame.enclosing.filter((other) => other !== own);
  return js`${ask}
    if (${isOwn}) { ${emitNodeOrCall(unit, own, { ...frame, enclosing })} }
    else { ${follow} }`;
}

function emitFollow(unit: Unit, node: ReferenceNode, outer: Frame, given: Code): Code {
  const [place, found] = [unit.name(js`place`), unit.name(js`found`)];
  // The rules may be made anew for each call, so they too must be hot before they get code.
  const link = js`(${found}.link ??= ${unit.constant(unit.emit.linkTo)}(${found}.node, ${WARM_UP.calls}))`;
  return js`const ${place} = ${outer.place};
    const ${found} = ${unit.constant(resolve)}(${unit.constant(node)}, ${given}, bindings, ${outer.sink.run()}.call, ${place});
    ${emitCall(unit, link, { ...outer, place }, { bindings: js`${found}.bindings` })}`;
}
