// Rules that close an object leave alone what any alternative beside them names. So each alternative
// must refuse, or strip, the keys that only the others name.
import type { ValueNode } from '../schema/run/node.js';
import type { Outline } from '../schema/run/outline.js';
import type { Form, Site } from './conversion.js';
import { ANY, NEVER } from './node.js';
import { nameOf, outlineOf, stepsOf } from './values.js';

/** What that adds to an alternative whose own `fields` do not see to it. */
export function sweepOf(value: ValueNode, site: Site): Form | undefined {
  const { beside, alternative, conversion } = site;
  if (!beside || !alternative || beside.unknown === 'keep') return undefined;
  const policy = beside.unknown;
  const fields = stepsOf(value).filter((step) => nameOf(step) === 'fields');
  if (outlineOf(...fields).unknown === policy) return undefined;
  const named = beside.with(outlineOf(alternative.whole).describers);
  const isClosed = !named.isOpen && (policy === 'reject' || conversion.isOutput);
  return {
    node: {
      ...(alternative.isOfObject && { type: 'object' }),
      properties: Object.fromEntries((isClosed ? named.names : []).map((name) => [name, ANY])),
      ...(isClosed && { additionalProperties: NEVER }),
    },
    changes: policy === 'strip' && !named.isOpen && conversion.mindsPreparing,
  };
}

/** Recursive rules have no last level. */
const MAX_LEVELS = 1000;

/** Whether an alternative rejects, below the top of its value, a key that only another one names. */
export function rejectsWithin(beside: Outline, tried: Outline, all: Outline): boolean {
  const levels = [{ beside, tried, all }];
  for (const [at, level] of levels.entries()) {
    if (at > MAX_LEVELS) break;
    if (level.beside.containers.length === 0 || level.all.containers.length === 0) continue;
    const isLeftToSweep =
      at > 0 && level.beside.unknown === 'reject' && level.tried.unknown !== 'reject';
    const isStray = (key: string) => !level.beside.has(key) && !level.tried.has(key);
    const keys = [...level.all.names, ...(level.all.isOpen ? ['*'] : [])];
    if (isLeftToSweep && keys.some(isStray)) return true;
    for (const key of new Set([...keys, ...level.beside.names, 0])) {
      const [beside, tried, all] = [level.beside.at(key), level.tried.at(key), level.all.at(key)];
      levels.push({ beside, tried, all });
    }
  }
  return false;
}
