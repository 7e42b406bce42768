import { isPlainObject } from '../../values/kinds.js';
import { type Code, joined, js, literal, Program } from '../run/code.js';
import { slotVariable } from '../run/unit.js';
import type { Match, Part, Pattern } from '../templates/match.js';

/** More would make a function too long for V8 to optimise. */
const MAX_PATTERNS = 24;

/** Whether the comparison is short enough to share a function with the checks. */
export const isShort = (patterns: readonly Pattern[]): boolean => patterns.length <= MAX_PATTERNS;

export function generateMatch(patterns: readonly Pattern[]): Match {
  const program = new Program();
  if (isShort(patterns)) {
    const { tests, values } = emitMatch(program, patterns);
    return program.build(js`function match(object0) { ${tests} return ${values}; }`) as Match;
  }
  const calls: Code[] = [];
  const functions: Code[] = [];
  for (let start = 0; start < patterns.length; start += MAX_PATTERNS) {
    const tests = emitTests(program, patterns.slice(start, start + MAX_PATTERNS), start, IN_LISTS);
    functions.push(js`function part${start}(objects, values) { ${tests} return true; }`);
    calls.push(js`part${start}(objects, values)`);
  }
  return program.build(js`(() => { ${functions}
    return function match(rules) {
      const objects = new Array(${patterns.length}), values = [];
      objects[0] = rules;
      return ${joined(calls, ' && ')} && values;
    };
  })()`) as Match;
}

/** Returns unless the rules in `object0` fit the template. Leaves each slot's value in a variable. */
export function emitMatch(program: Program, patterns: readonly Pattern[]) {
  const slots = patterns.flatMap(({ parts }) => parts.filter((part) => part.is === 'slot'));
  const values = slots.map((_, index) => slotVariable(index));
  return {
    tests: emitTests(program, patterns, 0, IN_VARIABLES),
    values: js`[${joined(values, ', ')}]`,
  };
}

/** Where the objects of the rules and the values of slots are kept. */
interface Storage {
  readonly declare: Code;
  object(number: number): Code;
  slot(index: number): Code;
}

const IN_VARIABLES: Storage = {
  declare: js`const`,
  object: (number) => js`object${number}`,
  slot: slotVariable,
};

const IN_LISTS: Storage = {
  declare: js``,
  object: (number) => js`objects[${number}]`,
  slot: (index) => js`values[${index}]`,
};

/**
 * Each object has a variable of its own. V8 pools what it learns from all reads of one name from one
 * variable, and is quick only where it has seen few shapes.
 */
function emitTests(
  program: Program,
  patterns: readonly Pattern[],
  start: number,
  at: Storage,
): Code {
  function emitPart(part: Part, read: Code): Code {
    if (part.is === 'fixed') return js`if (${read} !== ${program.constant(part.value)}) return;`;
    if (part.is === 'shared') return js`if (${read} !== ${at.object(part.pattern)}) return;`;
    if (part.is !== 'slot') return js`${at.declare} ${at.object(part.pattern)} = ${read};`;
    const slot = at.slot(part.slot.index);
    return js`${at.declare} ${slot} = ${read}; if (!${program.constant(part.slot.accepts)}(${slot})) return;`;
  }

  const tests = patterns.map(({ keys, parts }, offset) => {
    const object = program.name(js`rules`);
    const take = js`const ${object} = ${at.object(start + offset)};`;
    if (keys === undefined) {
      return js`${take} if (!${program.constant(Array.isArray)}(${object}) || ${object}.length !== ${parts.length}) return;
        ${parts.map((part, index) => emitPart(part, js`${object}[${index}]`))}`;
    }
    const read = (index: number) => js`${object}[${literal(keys[index] as string)}]`;
    // Straight after a read V8 knows the shape, and so the prototype. Any call makes it forget.
    const peek =
      keys.length > 0
        ? js`first = ${read(0)};`
        : js`if (${object} === undefined || ${object} === null) return;`;
    return js`${take} ${emitKeys(program, object, keys)}
      ${peek}
      if (${program.constant(Object.getPrototypeOf)}(${object}) !== ${program.constant(Object.prototype)} && !${program.constant(isPlainObject)}(${object})) return;
      ${parts.map((part, index) => emitPart(part, index === 0 ? js`first` : read(index)))}`;
  });
  return js`let count, first; ${tests}`;
}

/** Variables are quicker to compare than a list's members, but all of them move up at each key. */
const MAX_KEY_VARIABLES = 8;

/** Returns unless the object has just these keys, in this order. Most primitives have none. */
function emitKeys(program: Program, object: Code, keys: readonly string[]): Code {
  if (keys.length === 0) return js`for (const key in ${object}) return;`;
  if (keys.length > MAX_KEY_VARIABLES) {
    return js`count = 0;
      for (const key in ${object}) if (key !== ${program.constant(keys)}[count++]) return;
      if (count !== ${keys.length}) return;`;
  }
  const queue = keys.map((key, at) => js`let due${at} = ${literal(key)};`);
  const moveUp = keys.map((_, at) =>
    at + 1 < keys.length ? js`due${at} = due${at + 1};` : js`due${at} = undefined;`,
  );
  return js`{ ${queue}
    for (const key in ${object}) { if (key !== due0) return; ${moveUp} }
    if (due0 !== undefined) return; }`;
}
