import { failTag } from '../interpret/variants.js';
import { type Place, TOP } from '../place.js';
import type { Node } from '../plan/nodes.js';
import { caseNameOf, type VariantsNode } from '../plan/variants.js';
import { emitNodeOrCall } from './children.js';
import { type Code, js, literal } from './code.js';
import { emitCall, emitInterpreted, type Link } from './link.js';
import { emitRead } from './object.js';
import { emitPrepare, emitVisible, mayWrap } from './prepare.js';
import type { Emitters, Frame, Unit } from './unit.js';

/** A `switch` tries its cases in turn. Past this many, the case is looked up and called. */
const MAX_CASES = 16;

export function emitVariants(unit: Unit, node: VariantsNode, outer: Frame): Code {
  if (node.tag.catch !== undefined) {
    unit.noteUserCode();
    return emitInterpreted(unit, node, outer);
  }
  const { sink } = outer;
  const sent = unit.name(js`tag`);
  const value = node.tag.prepares ? unit.name(js`tag`) : sent;
  const frame = { ...outer, tag: { sent, value } };
  const prepared = emitPrepare(unit, frame, node.tag, sent);
  const read = js`const ${sent} = ${emitRead(unit, frame.data, node.by)};
    ${value === sent ? js`` : js`const ${value} = ${prepared};`}`;
  const name = js`${unit.constant(caseNameOf)}(${emitVisible(unit, value, mayWrap(node.tag))})`;
  const noCase = sink.isQuiet
    ? sink.failed
    : js`${unit.constant(failTag)}(${sent}, ${sink.run()}, ${unit.scope(frame)}, ${unit.constant(node)}); ${sink.failed}`;
  if (node.names.length > MAX_CASES) {
    const link = unit.name(js`link`);
    const links = new Map<string | undefined, Link>();
    unit.noteUserCode();
    return js`${read}
      const ${link} = ${unit.constant(links)}.get(${name}) ?? ${unit.constant(caseLinker(node, links, unit.emit))}(${name}, ${frame.place});
      if (${link} === undefined) { ${noCase} } else { ${emitCall(unit, link, frame)} }`;
  }
  const cases = node.names.map((one) => {
    const chosen = node.caseNamed(one, TOP) as Node;
    return js`case ${literal(one)}: { ${emitNodeOrCall(unit, chosen, frame)} } break;`;
  });
  return js`${read} switch (${name}) { ${cases} default: ${noCase} }`;
}

const caseLinker =
  (node: VariantsNode, links: Map<string | undefined, Link>, { linkTo }: Emitters) =>
  (name: string | undefined, place: Place): Link | undefined => {
    const chosen = node.caseNamed(name, place);
    if (chosen) links.set(name, linkTo(chosen, 0));
    return links.get(name);
  };
