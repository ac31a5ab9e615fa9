import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, type Dirent } from "node:fs";
import { join, relative } from "node:path";
import { decodeText } from "../../editor/document/decode";
import { InvalidLayout } from "../../editor/document/fault";
import type { Layout } from "../../editor/document/layout";
import { MAX_BYTES, TOO_LARGE } from "../../editor/document/limits";
import { layoutNameFault } from "../../editor/document/names";
import { readLayout } from "../../editor/document/read";
import { StaleRevision, type StoredLayout } from "../../editor/providers/provider";
import { errorCode } from "./errorCode";
import { replaceFile } from "./replaceFile";

export interface LayoutFile {
  readonly name: string;
  readonly path: string;
  /** The path as faults show it: relative to the working folder. */
  readonly label: string;
  /** The label of another file whose name differs from this one only in case. */
  readonly caseClash?: string;
}

/** A name that cannot be stored here, though it may be a fine name elsewhere. */
export class RefusedName extends Error {
  override readonly name = "RefusedName";
}

const EXTENSION = /\.json$/i;

/**
 * The layout files below one folder. Whatever is not named like a layout is passed over, and links
 * are not followed, so nothing outside the folder is ever read or written.
 */
export class LayoutFolder {
  private readonly label: string;

  constructor(readonly path: string) {
    this.label = relative("", path);
  }

  /** Sorted by name. A folder that does not exist has none. */
  files(): LayoutFile[] {
    return this.collect(() => true);
  }

  find(name: string): LayoutFile | null {
    return this.resembling(name).find((file) => file.name === name) ?? null;
  }

  /** The files whose names equal `name` if case is ignored. */
  resembling(name: string): LayoutFile[] {
    const wanted = name.toLowerCase().split("/");
    const files = this.collect((part, depth) => part.toLowerCase() === wanted[depth]);
    return files.filter((file) => file.name.length === name.length);
  }

  /** The name of the layout that a file would hold, or null for a stray file. */
  nameOf(path: string): string | null {
    const name = relative(this.path, path).replaceAll("\\", "/").replace(EXTENSION, "");
    return EXTENSION.test(path) && !layoutNameFault(name) ? name : null;
  }

  /** Throws `InvalidLayout` for a broken encoding, a file past the limit, or a case clash. */
  load(file: LayoutFile): StoredLayout {
    const bytes = this.bytes(file);
    return { text: decodeText(bytes, file.label), revision: revisionOf(bytes) };
  }

  /** Throws `InvalidLayout`. Faults that are found later can be located in `text`. */
  read(file: LayoutFile): { layout: Layout; text: string } {
    const text = decodeText(this.bytes(file), file.label);
    return { layout: readLayout(text, file.label), text };
  }

  /** Every file has one, however broken it is, so that it can be listed, replaced and removed. */
  revision(file: LayoutFile): string {
    const { size, mtimeMs } = statSync(file.path);
    try {
      return revisionOf(size > MAX_BYTES ? `${size} ${mtimeMs}` : readFileSync(file.path));
    } catch (error) {
      if (errorCode(error) !== "EACCES") throw error;
      return revisionOf(`${size} ${mtimeMs}`);
    }
  }

  /** Null if there is no such layout, also if another process removes it during the call. */
  currentRevision(name: string): string | null {
    const file = this.find(name);
    try {
      return file && this.revision(file);
    } catch (error) {
      if (errorCode(error) === "ENOENT") return null;
      throw error;
    }
  }

  /** As `Provider.save`, but the text is stored as it is. Also rejects with `RefusedName`. */
  async save(name: string, text: string, revision: string | null): Promise<string> {
    const path = this.find(name)?.path ?? this.newPath(name);
    await replaceFile(path, text, () => this.expect(name, revision));
    return revisionOf(text);
  }

  async remove(name: string, revision: string): Promise<void> {
    const file = this.find(name);
    if (!file) throw new StaleRevision(name);
    await replaceFile(file.path, null, () => this.expect(name, revision));
  }

  /** Runs while the file is locked. */
  private expect(name: string, revision: string | null): void {
    if (this.currentRevision(name) !== revision) throw new StaleRevision(name);
    if (revision === null) this.newPath(name);
  }

  private bytes({ path, label, caseClash }: LayoutFile): Uint8Array {
    const refuse = (message: string): never => {
      throw new InvalidLayout(label, [{ line: 1, column: 1, message }]);
    };
    if (caseClash)
      refuse(`This name differs only in case from ${caseClash}. Rename or remove one of them.`);
    if (statSync(path).size > MAX_BYTES) refuse(TOO_LARGE);
    return readFileSync(path);
  }

  /** Where a layout goes that `find` did not find. Throws `RefusedName` if it cannot go there. */
  private newPath(name: string): string {
    const fault = layoutNameFault(name);
    if (fault) throw new RefusedName(fault);
    const parts = `${name}.json`.split("/");
    let path = this.path;
    for (const [depth, part] of parts.entries()) {
      const entries = entriesIn(path);
      const taken =
        entries.find((entry) => entry.name === part) ??
        entries.find((entry) => entry.name.toLowerCase() === part.toLowerCase());
      const label = join(this.label, ...parts.slice(0, depth), taken?.name ?? part);
      const isLast = depth === parts.length - 1;
      // Another process has just created the layout. The check of the revision answers that.
      if (isLast && taken?.isFile() && this.nameOf(join(path, taken.name)) === name) {
        return join(path, taken.name);
      }
      if (taken && taken.name !== part) {
        throw new RefusedName(`"${name}" differs only in case from ${label}.`);
      }
      if (taken && (isLast || !taken.isDirectory())) {
        const kind = taken.isSymbolicLink() ? "a link, which is not followed" : "in the way";
        throw new RefusedName(`"${name}" cannot be saved: ${label} is ${kind}.`);
      }
      path = join(path, part);
    }
    return path;
  }

  private collect(wanted: (part: string, depth: number) => boolean): LayoutFile[] {
    const files: LayoutFile[] = [];
    const visit = (parts: string[]): void => {
      for (const entry of entriesIn(join(this.path, ...parts))) {
        const isLayout = entry.isFile() && EXTENSION.test(entry.name);
        const part = isLayout ? entry.name.slice(0, -".json".length) : entry.name;
        if (!wanted(part, parts.length) || layoutNameFault(part)) continue;
        if (entry.isDirectory()) visit([...parts, part]);
        if (!isLayout) continue;
        files.push({
          name: [...parts, part].join("/"),
          path: join(this.path, ...parts, entry.name),
          label: join(this.label, ...parts, entry.name),
        });
      }
    };
    visit([]);
    return withCaseClashes(files.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name))));
  }
}

function withCaseClashes(files: LayoutFile[]): LayoutFile[] {
  const groups = new Map<string, LayoutFile[]>();
  for (const file of files) {
    const key = file.name.toLowerCase();
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  return files.map((file) => {
    const caseClash = groups.get(file.name.toLowerCase())?.find((other) => other !== file);
    return caseClash ? { ...file, caseClash: caseClash.label } : file;
  });
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (errorCode(error) === "ENOENT") return [];
    throw error;
  }
}

function revisionOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 20);
}
