import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { LayoutFolder } from "../files/layoutFolder";
import { WrongCall } from "./command";

/**
 * The files and folders that a call names; with none, every file counts as chosen. A commit hook
 * passes all that a commit touches, so they may be of any kind, and may be files that it removes.
 */
export class ChosenFiles {
  private readonly paths: readonly string[];

  /** Throws `WrongCall` for a path that neither exists nor is in git's last commit. */
  constructor(given: readonly string[]) {
    const unknown = given.find((path) => !existsSync(path) && !isCommitted(path));
    if (unknown !== undefined) throw new WrongCall(`There is no file ${unknown}.`);
    this.paths = given.map(withoutLinks);
  }

  has(file: string): boolean {
    if (!this.paths.length) return true;
    const path = withoutLinks(file);
    return this.paths.some((it) => path === it || path.startsWith(join(it, sep)));
  }

  /** The names of the chosen layouts, those of removed files too. */
  layoutsIn(folder: LayoutFolder): string[] {
    const real = new LayoutFolder(withoutLinks(folder.path));
    const present = folder.files().filter(({ path }) => this.has(path));
    const named = this.paths.flatMap((path) => real.nameOf(path) ?? []);
    return [...new Set([...present.map(({ name }) => name), ...named])];
  }
}

function isCommitted(path: string): boolean {
  const inCommit = `HEAD:./${relative("", path).replaceAll(sep, "/")}`;
  return spawnSync("git", ["cat-file", "-e", inCommit], { stdio: "ignore" }).status === 0;
}

/** Hooks pass absolute paths, which may reach the project through a link. */
function withoutLinks(file: string): string {
  const path = resolve(file);
  if (existsSync(path)) return realpathSync.native(path);
  return path === dirname(path) ? path : join(withoutLinks(dirname(path)), basename(path));
}
