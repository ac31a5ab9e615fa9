import { createHash } from "node:crypto";
import { readFile, readdir, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { errorCode } from "../files/replaceFile";

/** Hidden files, type declarations, and what text editors leave behind. */
const NOT_COMPILED = /^\.(?!\.?$)|\.d\.ts$|~$|\.(swp|tmp)$/;

/** Hashes the content of files and folders, reading again only what has been written since. */
export class Fingerprints {
  private readonly known = new Map<string, { stamp: string; hash: string }>();

  /** Paths are relative to `root`, so that a copy of it elsewhere has the same fingerprints. */
  constructor(
    private readonly root: string,
    private readonly ignored: readonly string[],
  ) {}

  ignores(path: string): boolean {
    return NOT_COMPILED.test(basename(path)) || this.ignored.includes(resolve(this.root, path));
  }

  async of(paths: readonly string[], salt: unknown): Promise<string> {
    const hash = createHash("sha1").update(JSON.stringify(salt));
    const visit = async (path: string): Promise<void> => {
      const absolute = resolve(this.root, path);
      try {
        const stats = await stat(absolute);
        if (stats.isDirectory()) {
          const children = (await readdir(absolute)).sort().map((name) => join(path, name));
          for (const child of children) if (!this.ignores(child)) await visit(child);
        } else if (stats.isFile()) {
          const stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
          hash.update(`${path}\0${await this.hashOf(absolute, stamp)}`);
        }
      } catch (error) {
        if (errorCode(error) !== "ENOENT") throw error;
      }
    };
    for (const path of paths) await visit(path);
    return hash.digest("hex").slice(0, 16);
  }

  private async hashOf(path: string, stamp: string): Promise<string> {
    const known = this.known.get(path);
    if (known?.stamp === stamp) return known.hash;
    const content = await readFile(path);
    const hash = createHash("sha1").update(content).digest("hex");
    this.known.set(path, { stamp, hash });
    return hash;
  }
}
