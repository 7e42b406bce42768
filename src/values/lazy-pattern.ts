/** A pattern in Unicode mode, made at its first use: one with classes of letters takes a millisecond. */
export function lazyPattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, 'u');
    return pattern;
  };
}
