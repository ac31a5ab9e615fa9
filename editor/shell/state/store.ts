/** A value that tells its watchers when it is replaced, in the order in which they came. */
export class Store<T> {
  private readonly watchers = new Set<(value: T, previous: T) => void>();

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    const previous = this.current;
    if (value === previous) return;
    this.current = value;
    for (const watcher of [...this.watchers]) watcher(this.current, previous);
  }

  update(changes: Partial<T>): void {
    this.set({ ...this.current, ...changes });
  }

  /** Returns the function that stops the watch. */
  watch(watcher: (value: T, previous: T) => void): () => void {
    this.watchers.add(watcher);
    return () => void this.watchers.delete(watcher);
  }

  /** Like `watch`, with a first call now. */
  follow(watcher: (value: T) => void): () => void {
    watcher(this.current);
    return this.watch(watcher);
  }
}
