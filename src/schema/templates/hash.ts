import type { Fields } from '../../values/kinds.js';

// Rules of one structure have one hash. The match decides the rest, so a collision only costs time.

function mix(start: number, text: string): number {
  let hash = start;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  // Small enough for V8 to keep unboxed.
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

export function hashOfNames(rules: Fields): number {
  let hash = 0;
  for (const name in rules) hash = mix(hash, name);
  return hash;
}

const MAX_OBJECTS = 16;
/** Under these, what is nested may vary from call to call. */
const NOT_RULES = new Set(['default', 'equals', 'if', 'requiredIf', 'messages']);

/** A hash of the names and switches in the outermost objects. */
export function deepHash(rules: Fields): number {
  const objects = [rules];
  let hash = 1;
  for (const object of objects) {
    for (const name in object) {
      const value = object[name];
      hash = mix(value === true ? hash + 1 : hash, name);
      if (name === 'type' && typeof value === 'string') hash = mix(hash, value);
      if (typeof value !== 'object' || objects.length >= MAX_OBJECTS) continue;
      if (value?.constructor === Object && !NOT_RULES.has(name)) objects.push(value as Fields);
    }
  }
  return hash;
}
