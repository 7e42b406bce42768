/** The events of one `notify`, which a `once` observer hears as a whole. */
export class Round {
  /** The type that is about to be emitted, until its delivery starts. Nested emits find none. */
  next: string | undefined = undefined;
  private readonly endings: (() => void)[] = [];

  onEnd(callback: () => void): void {
    this.endings.push(callback);
  }

  end(): void {
    for (const callback of this.endings.splice(0)) callback();
  }
}
