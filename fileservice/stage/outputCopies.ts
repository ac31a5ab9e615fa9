import { copyFileSync, linkSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * Copies the compiler's output into stages. The compiler overwrites its files and a stage must not
 * change, so each file is copied once for each time that it is written, and stages link to that copy.
 */
export class OutputCopies {
  private readonly folder: string;
  private readonly known = new Map<string, { readonly copy: string; stamp: string }>();

  constructor(private readonly output: string) {
    this.folder = join(output, "copies");
    mkdirSync(this.folder, { recursive: true });
  }

  /** Puts the output's files that are not `skipped` into `destination`. */
  copyTo(destination: string, skipped: (path: string) => boolean): void {
    const visit = (from: string, to: string): void => {
      mkdirSync(to, { recursive: true });
      for (const entry of readdirSync(from, { withFileTypes: true })) {
        const path = join(from, entry.name);
        if (path === this.folder || skipped(path)) continue;
        if (entry.isDirectory()) visit(path, join(to, entry.name));
        else linkOrCopy(this.copyOf(path), join(to, entry.name));
      }
    };
    visit(this.output, destination);
  }

  private copyOf(path: string): string {
    const { size, ctimeMs } = statSync(path);
    const stamp = `${size} ${ctimeMs}`;
    const entry = this.known.get(path) ?? {
      copy: join(this.folder, String(this.known.size)),
      stamp: "",
    };
    if (entry.stamp !== stamp) {
      if (entry.stamp) rmSync(entry.copy);
      copyFileSync(path, entry.copy);
      entry.stamp = stamp;
      this.known.set(path, entry);
    }
    return entry.copy;
  }
}

function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    // Some file systems have no links, and the others limit their number.
    copyFileSync(from, to);
  }
}
