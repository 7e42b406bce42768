/** Where a value sits in the data: field names and array indexes, outermost first. */
export type Path = readonly (string | number)[];

/** The key of the rules, and of the failures, for the data as a whole. */
export const ROOT_KEY = '$root';

/** Writes `['items', 2, 'qty']` as `items[2].qty`. */
export function keyOf(path: Path, show?: (name: string) => string): string {
  if (path.length === 0) return ROOT_KEY;
  let key = '';
  for (let index = 0; index < path.length; index++) {
    const step = path[index] as string | number;
    if (typeof step === 'number') key += `[${step}]`;
    else key += (index === 0 ? '' : '.') + (show ? show(step) : step);
  }
  return key;
}

/** Reads `items[2].qty` as `['items', 2, 'qty']`. */
export function pathOf(key: string): Path {
  if (key === ROOT_KEY) return [];
  const steps = [...key.matchAll(/\[(\d{1,15})\]|[^.[\]]+/g)];
  if (steps.length === 0) return [key];
  return steps.map(([name, index]) => (index === undefined ? name : Number(index)));
}
