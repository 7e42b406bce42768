/** The step of `tags[]`: the next member of a list. */
export const APPEND = '';

/**
 * Splits `items[0][qty]` or `donor.name` into its names, and stops once it has more than `most`.
 * A key that is not well formed, such as `a[b` or `a..b`, is one name.
 */
export function formKeySteps(key: string, most: number): string[] {
  const first = key.search(/[.[\]]/);
  if (first <= 0) return [key];
  const steps = [key.slice(0, first)];
  const next = /\.([^.[\]]+)|\[([^[\]]*)\]/y;
  next.lastIndex = first;
  while (next.lastIndex < key.length && steps.length <= most) {
    const match = next.exec(key);
    if (!match) return [key];
    steps.push((match[1] ?? match[2]) as string);
  }
  return steps;
}

export const isIndex = (step: string): boolean => /^(?:0|[1-9]\d{0,14})$/.test(step);
