import { readdirSync, statSync, watch, type FSWatcher } from "node:fs";
import { join } from "node:path";
import { errorCode } from "../files/errorCode";

/**
 * Reports paths in a tree that may have changed, with one watch for each folder. chokidar reads a
 * whole folder again for every event, which makes one save among a thousand layouts slow.
 */
export class FolderWatch {
  private readonly watchers = new Map<string, FSWatcher>();

  constructor(
    private readonly root: string,
    private readonly listener: (path: string) => void,
  ) {}

  /** Catches up with folders that were created, removed or replaced. */
  update(): void {
    const obsolete = new Set(this.watchers.keys());
    const visit = (folder: string): void => {
      try {
        const { ino, birthtimeMs } = statSync(folder);
        const key = `${ino} ${birthtimeMs} ${folder}`;
        if (!obsolete.delete(key)) this.start(key, folder);
        for (const entry of readdirSync(folder, { withFileTypes: true })) {
          if (entry.isDirectory() && !entry.name.startsWith(".")) visit(join(folder, entry.name));
        }
      } catch (error) {
        if (errorCode(error) !== "ENOENT") throw error;
      }
    };
    visit(this.root);
    for (const key of obsolete) this.stop(key);
  }

  close(): void {
    for (const key of this.watchers.keys()) this.stop(key);
  }

  private start(key: string, folder: string): void {
    const watcher = watch(folder, (_event, name) => {
      if (!name?.startsWith(".")) this.listener(join(folder, name ?? ""));
    });
    // The next update starts it again, or reports why it cannot.
    watcher.on("error", () => this.stop(key));
    this.watchers.set(key, watcher);
  }

  private stop(key: string): void {
    this.watchers.get(key)?.close();
    this.watchers.delete(key);
  }
}
