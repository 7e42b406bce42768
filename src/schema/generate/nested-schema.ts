import { runProcessors } from '../interpret/nested-schema.js';
import type { OptionsNode, ProcessorsNode } from '../plan/nested-schema.js';
import { settingsInside } from '../source.js';
import { linkTo } from './children.js';
import { type Code, js } from './code.js';
import { emitCall, emitTag } from './link.js';
import type { Frame, Unit } from './unit.js';

/** Other settings mean another function, since each checks `maxDepth` once, at its start. */
export const emitOptions = (unit: Unit, { source, next }: OptionsNode, frame: Frame): Code =>
  emitCall(unit, linkTo(unit, next), frame, {
    settings: js`${unit.constant(settingsInside)}(settings, ${unit.constant(source)})`,
  });

export function emitProcessors(unit: Unit, node: ProcessorsNode, frame: Frame): Code {
  const scope = unit.name(js`scope`);
  const call = js`${unit.constant(runProcessors)}(${unit.constant(node)}, ${scope}, ${frame.sink.run()}, ${linkTo(unit, node.next)}.runNode)`;
  return js`const ${scope} = ${unit.scope(frame)};
    ${scope}.tag = ${emitTag(frame)};
    ${unit.outcome(call, frame.sink, frame.data)}`;
}
