import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { errorCode } from "../files/errorCode";

/** Hidden files, type declarations, and what text editors leave behind. */
const NOT_COMPILED = /^\.(?!\.?$)|\.d\.ts$|~$|\.(swp|tmp)$/;

export interface FileHash {
  readonly path: string;
  readonly hash: string;
}

export function fingerprintOf(files: readonly FileHash[], salt: unknown): string {
  const all = createHash("sha1").update(JSON.stringify(salt));
  for (const { path, hash } of files) all.update(`${path}\0${hash}`);
  return all.digest("hex").slice(0, 16);
}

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

  /** The hash of each file at or below `paths`, in an order that depends on their names alone. */
  async read(paths: readonly string[]): Promise<FileHash[]> {
    return (await Promise.all(paths.map((path) => this.visit(path)))).flat();
  }

  async of(paths: readonly string[], salt: unknown): Promise<string> {
    return fingerprintOf(await this.read(paths), salt);
  }

  private async visit(path: string): Promise<FileHash[]> {
    const absolute = resolve(this.root, path);
    try {
      const stats = await stat(absolute);
      if (stats.isDirectory()) {
        const children = (await readdir(absolute)).sort().map((name) => join(path, name));
        return await this.read(children.filter((child) => !this.ignores(child)));
      }
      if (!stats.isFile()) return [];
      return [{ path, hash: this.hashOf(absolute, `${stats.ino} ${stats.size} ${stats.ctimeMs}`) }];
    } catch (error) {
      if (errorCode(error) === "ENOENT") return [];
      throw error;
    }
  }

  /** Not asynchronous, so that a large project does not have thousands of files open at once. */
  private hashOf(path: string, stamp: string): string {
    const known = this.known.get(path);
    if (known?.stamp === stamp) return known.hash;
    const content = readFileSync(path);
    const hash = createHash("sha1").update(content).digest("hex");
    this.known.set(path, { stamp, hash });
    return hash;
  }
}
