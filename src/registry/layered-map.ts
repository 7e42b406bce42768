/** Two maps read as one, where `own` hides `inherited`. It follows later changes to both. */
export class LayeredMap<Entry> implements ReadonlyMap<string, Entry> {
  constructor(
    private readonly own: ReadonlyMap<string, Entry>,
    private readonly inherited: ReadonlyMap<string, Entry>,
  ) {}

  get(name: string): Entry | undefined {
    return this.own.get(name) ?? this.inherited.get(name);
  }

  has(name: string): boolean {
    return this.own.has(name) || this.inherited.has(name);
  }

  get size(): number {
    return this.own.size === 0 ? this.inherited.size : this.merged().size;
  }

  keys() {
    return this.merged().keys();
  }

  values() {
    return this.merged().values();
  }

  entries() {
    return this.merged().entries();
  }

  [Symbol.iterator]() {
    return this.entries();
  }

  forEach(visit: (entry: Entry, name: string, map: ReadonlyMap<string, Entry>) => void): void {
    for (const [name, entry] of this) visit(entry, name, this);
  }

  private merged(): Map<string, Entry> {
    return new Map([...this.inherited, ...this.own]);
  }
}
