/** The live instances of a class, oldest first, held weakly. */
export class Instances<Instance extends object> {
  private readonly references = new Set<WeakRef<Instance>>();
  private readonly collected = new FinalizationRegistry<WeakRef<Instance>>((reference) =>
    this.references.delete(reference),
  );

  add(instance: Instance): void {
    const reference = new WeakRef(instance);
    this.references.add(reference);
    this.collected.register(instance, reference);
  }

  list(): Instance[] {
    return [...this.references].map((reference) => reference.deref()).filter((it) => !!it);
  }
}
