/**
 * Counts changes, so that a schema learns with one comparison that it may go on as it did last
 * time. The counters serve all registries, since a schema may nest the schemas of another.
 */
export const revision = {
  /** Every change, such as the coming of a first listener. */
  count: 0,
  /** Changes to what generated code has built in: rules, messages and options. */
  ofCode: 0,
};

/** Makes a change that generated code must follow, and gives a function that takes it back once. */
export function undoable(change: () => void, undo: () => void): () => void {
  let active = true;
  const make = (step: () => void) => {
    step();
    revision.count++;
    revision.ofCode++;
  };
  make(change);
  return () => {
    if (active) make(undo);
    active = false;
  };
}
