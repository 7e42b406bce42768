/** Several rules may walk one container: `fields`, `values` and `with`, say. */
const USUAL_VISITS = 4;

/**
 * Finds the containers that an async walk keeps coming back to. Their children are entered one at
 * a time: side by side, the branches of a cycle would multiply long before one met `maxDepth`.
 */
export class Revisits {
  readonly #visits = new Map<unknown, number>();

  /** Whether a child that waits must end before the container's next child starts. */
  holdsBack(container: unknown, child: unknown, isFirstOfVisit: boolean): boolean {
    const visits = (this.#visits.get(container) ?? 0) + (isFirstOfVisit ? 1 : 0);
    if (isFirstOfVisit) this.#visits.set(container, visits);
    if (visits <= USUAL_VISITS) return false;
    // Or each container of a long cycle would start its own branches.
    this.#visits.set(child, visits);
    return true;
  }
}
