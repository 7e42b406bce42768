/** The live instances of a class, oldest first, held weakly. */
export class Instances<Instance extends object> {
  private readonly references = new Set<WeakRef<Instance>>();
  private readonly collected =
    typeof FinalizationRegistry === 'function'
      ? new FinalizationRegistry<WeakRef<Instance>>((gone) => this.references.delete(gone))
      : undefined;

  add(instance: Instance): void {
    const reference = new WeakRef(instance);
    this.references.add(reference);
    this.collected?.register(instance, reference);
  }

  list(): Instance[] {
    // Hermes has no registry to do this.
    for (const one of this.references) if (!one.deref()) this.references.delete(one);
    return [...this.references].map((reference) => reference.deref()).filter((it) => !!it);
  }
}
