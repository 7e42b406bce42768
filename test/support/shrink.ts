import { inspect } from 'node:util';

export const isContainer = (value) => Array.isArray(value) || value?.constructor === Object;

/** A copy of an example, which may be cyclic. */
export function copyOf(value, copies = new Map()) {
  if (!isContainer(value)) return value;
  if (!copies.has(value)) {
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    for (const key of Object.keys(value)) copy[key] = copyOf(value[key], copies);
  }
  return copies.get(value);
}

/** Each change that makes a container smaller, as a function that gives its own undoing. */
function* cutsOf(holder) {
  const restorer = () => {
    const entries = Object.entries(holder);
    return () => {
      if (Array.isArray(holder)) holder.length = 0;
      else for (const key of Object.keys(holder)) delete holder[key];
      Object.assign(holder, Object.fromEntries(entries));
    };
  };
  for (const key of Object.keys(holder).reverse()) {
    yield () => {
      const undo = restorer();
      if (Array.isArray(holder)) holder.splice(Number(key), 1);
      else delete holder[key];
      return undo;
    };
  }
}

/** Takes keys and members out of a case, in place, for as long as it fails. It may be cyclic. */
export function shrink(example, stillFails) {
  for (let hasShrunk = true; hasShrunk; ) {
    hasShrunk = false;
    const holders = new Set([example]);
    for (const holder of holders) {
      for (const cut of cutsOf(holder)) {
        const undo = cut();
        if (stillFails(example)) hasShrunk = true;
        else undo();
      }
      for (const value of Object.values(holder)) if (isContainer(value)) holders.add(value);
    }
  }
  return example;
}

/** Throws, with the smallest example, if `faultIn` finds anything in this one. */
export function assertNoFault(example, faultIn) {
  if (!faultIn(example)) return;
  // Cuts can leave rules that make no sense.
  const stillFails = (smaller) => {
    try {
      return Boolean(faultIn(smaller));
    } catch {
      return false;
    }
  };
  shrink(example, stillFails);
  throw new Error(inspect({ example, fault: faultIn(example) }, { depth: 30, breakLength: 160 }));
}
