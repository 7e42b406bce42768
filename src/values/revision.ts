/**
 * Counts changes to anything that a compiled schema has built in: rules, messages and options.
 * One counter serves all registries, since a schema may nest the schemas of another.
 */
export const revision = { count: 0 };

/** Makes a change, and gives a function that takes it back once. */
export function undoable(change: () => void, undo: () => void): () => void {
  let active = true;
  change();
  revision.count++;
  return () => {
    if (!active) return;
    active = false;
    undo();
    revision.count++;
  };
}
