import type { Fields } from '../../values/kinds.js';
import {
  joinPaths,
  mapPathParameters,
  namesIn,
  numberRepeatedIds,
  operationsIn,
  type PathEntry,
} from './templates.js';

/** What @fastify/swagger makes of `/:id?`, which can stand only at the end. */
const OPTIONAL = /(\/\{[^/]*)\?(\/?)$/;

/** The document's paths, with valid templates for those that hold an operation of ours. */
export function mendedPaths(paths: Record<string, Fields>, ours: ReadonlySet<Fields>): Fields {
  const entries: PathEntry[] = [];
  const mended = new Set<PathEntry>();
  const further: Fields[] = [];
  for (const entry of Object.entries(paths)) {
    const isOurs = operationsIn(entry[1]).some((operation) => ours.has(operation));
    const own = isOurs ? withAndWithoutOptional(entry) : [entry];
    entries.push(...own);
    if (isOurs) for (const one of own) mended.add(one);
    further.push(...own.slice(1).flatMap(([, item]) => operationsIn(item)));
  }
  const operations = entries.flatMap(([, item]) => operationsIn(item));
  numberRepeatedIds(further, operations);

  const joined = joinPaths([...mended]);
  const result: Fields = {};
  for (const entry of entries) {
    const [template, item] = entry;
    // The short form of an optional path may be one that the document already has.
    if (!mended.has(entry)) result[template] = { ...joined[template], ...item };
    else if (joined[template]) result[template] ??= joined[template];
  }
  return result;
}

function withAndWithoutOptional([template, item]: PathEntry): PathEntry[] {
  if (!OPTIONAL.test(template)) return [[template, item]];
  const short = template.replace(OPTIONAL, '$2') || '/';
  return [
    [template.replace(OPTIONAL, '$1$2'), item],
    [short, mapPathParameters(item, (name) => namesIn(short).find((one) => one === name))],
  ];
}
