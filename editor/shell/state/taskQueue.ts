/** Runs asynchronous tasks one at a time, in the order given. A failure does not stop the next. */
export class TaskQueue {
  private last: Promise<unknown> = Promise.resolve();

  /** A task must not wait for another that it adds: that one starts only after it. */
  run<T>(task: () => Promise<T>): Promise<T> {
    const result = this.last.then(task);
    this.last = Promise.allSettled([result]);
    return result;
  }

  /** Resolves when all tasks given so far have ended. */
  async finished(): Promise<void> {
    await this.last;
  }
}
