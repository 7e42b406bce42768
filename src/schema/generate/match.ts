import { isPlainObject } from '../../values/kinds.js';
import type { Match, Part, Pattern } from '../recognise/match.js';
import { type Code, joined, js, literal, Program } from './code.js';

/** Compares rules with a template. Each read has a line of its own, where V8 sees one shape. */
export function generateMatch(patterns: readonly Pattern[]): Match {
  const program = new Program();
  const slots: Code[] = [];

  function emitPart(part: Part, read: Code): Code {
    if (part.is === 'fixed') return js`if (${read} !== ${program.constant(part.value)}) return;`;
    if (part.is === 'shared') return js`if (${read} !== object${part.pattern}) return;`;
    if (part.is !== 'slot') return js`const object${part.pattern} = ${read};`;
    const { index, accepts } = part.slot;
    slots[index] = js`slot${index}`;
    return js`const slot${index} = ${read}; if (!${program.constant(accepts)}(slot${index})) return;`;
  }

  const tests = patterns.map(({ keys, parts }, number) => {
    const object = js`object${number}`;
    if (keys === undefined) {
      return js`if (!${program.constant(Array.isArray)}(${object}) || ${object}.length !== ${parts.length}) return;
        ${parts.map((part, at) => emitPart(part, js`${object}[${at}]`))}`;
    }
    // After a read V8 knows the shape, and so the prototype.
    return js`if (typeof ${object} !== "object" || ${object} === null) return;
      count = 0;
      for (const key in ${object}) if (key !== ${program.constant(keys)}[count++]) return;
      if (count !== ${keys.length}) return;
      ${parts.map((part, at) => emitPart(part, js`${object}[${literal(keys[at] as string)}]`))}
      if (${program.constant(Object.getPrototypeOf)}(${object}) !== ${program.constant(Object.prototype)} && !${program.constant(isPlainObject)}(${object})) return;`;
  });
  return program.build(js`function match(object0) {
    let count;
    ${tests}
    return [${joined(slots, ', ')}];
  }`) as Match;
}
