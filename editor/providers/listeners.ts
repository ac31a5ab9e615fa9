/** Each listener is called on its own, so one that throws fails neither a save nor the others. */
export class Listeners<Event> {
  private readonly entries = new Set<{ readonly listener: (event: Event) => void }>();

  get size(): number {
    return this.entries.size;
  }

  /** Returns the function that removes the listener. */
  add(listener: (event: Event) => void): () => void {
    const entry = { listener };
    this.entries.add(entry);
    return () => void this.entries.delete(entry);
  }

  emit(event: Event): void {
    for (const entry of this.entries) {
      queueMicrotask(() => this.entries.has(entry) && entry.listener(event));
    }
  }
}
