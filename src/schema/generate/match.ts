import { isPlainObject } from '../../values/kinds.js';
import type { Match, Part, Pattern } from '../recognise/match.js';
import { type Code, joined, js, literal, Program } from './code.js';

export function generateMatch(patterns: readonly Pattern[]): Match {
  const program = new Program();
  const { tests, values } = emitMatch(program, patterns);
  return program.build(js`function match(object0) { ${tests} return ${values}; }`) as Match;
}

export const slotVariable = (index: number): Code => js`slot${index}`;

/**
 * Returns unless the rules in `object0` fit the template, and leaves each slot's value in a variable.
 * Each read has a line of its own, where V8 sees one shape.
 */
export function emitMatch(program: Program, patterns: readonly Pattern[]) {
  const slots: Code[] = [];

  function emitPart(part: Part, read: Code): Code {
    if (part.is === 'fixed') return js`if (${read} !== ${program.constant(part.value)}) return;`;
    if (part.is === 'shared') return js`if (${read} !== object${part.pattern}) return;`;
    if (part.is !== 'slot') return js`const object${part.pattern} = ${read};`;
    const { index, accepts } = part.slot;
    const slot = slotVariable(index);
    slots[index] = slot;
    return js`const ${slot} = ${read}; if (!${program.constant(accepts)}(${slot})) return;`;
  }

  const tests = patterns.map(({ keys, parts }, number) => {
    const object = js`object${number}`;
    if (keys === undefined) {
      return js`if (!${program.constant(Array.isArray)}(${object}) || ${object}.length !== ${parts.length}) return;
        ${parts.map((part, at) => emitPart(part, js`${object}[${at}]`))}`;
    }
    const read = (at: number) => js`${object}[${literal(keys[at] as string)}]`;
    // Straight after a read V8 knows the shape, and so the prototype. Any call makes it forget.
    const peek = keys.length > 0 ? js`first = ${read(0)};` : js``;
    return js`if (typeof ${object} !== "object" || ${object} === null) return;
      count = 0;
      for (const key in ${object}) if (key !== ${program.constant(keys)}[count++]) return;
      if (count !== ${keys.length}) return;
      ${peek}
      if (${program.constant(Object.getPrototypeOf)}(${object}) !== ${program.constant(Object.prototype)} && !${program.constant(isPlainObject)}(${object})) return;
      ${parts.map((part, at) => emitPart(part, at === 0 ? js`first` : read(at)))}`;
  });
  return { tests: js`let count, first; ${tests}`, values: js`[${joined(slots, ', ')}]` };
}
