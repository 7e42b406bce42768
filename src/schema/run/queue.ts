interface Link<Item> {
  readonly item: Item;
  next: Link<Item> | undefined;
}

/** Taking from the front of an array or a `Set` gets slower as it grows. Here it does not. */
export class Queue<Item> {
  #head: Link<Item> | undefined;
  #tail: Link<Item> | undefined;

  get isEmpty(): boolean {
    return this.#head === undefined;
  }

  push(item: Item): void {
    const link = { item, next: undefined };
    if (this.#head) (this.#tail as Link<Item>).next = link;
    else this.#head = link;
    this.#tail = link;
  }

  shift(): Item | undefined {
    const link = this.#head;
    this.#head = link?.next;
    return link?.item;
  }

  /** What `action` adds goes before all that is here. */
  inFront(action: () => void): void {
    const [head, tail] = [this.#head, this.#tail];
    this.#head = undefined;
    action();
    if (!head) return;
    if (this.isEmpty) this.#head = head;
    else (this.#tail as Link<Item>).next = head;
    this.#tail = tail;
  }
}
