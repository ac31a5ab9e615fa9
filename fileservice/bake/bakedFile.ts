import { randomUUID } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import * as fs from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { BAKED_NOTICE } from "../../editor/codegen/bakedClass";
import { retryWhileHeld } from "../files/heldFile";

/** A generated file of one piece for each layout. It is replaced whole, and only if it differs. */
export class BakedFile {
  private readonly pieces = new Map<string, Buffer>();
  /** What the file held after the last write, and how it stood then. */
  private written: { readonly parts: readonly Buffer[]; readonly stamp: string } | null = null;
  private frame: { readonly key: string; readonly parts: readonly Buffer[] } | null = null;

  constructor(
    readonly path: string,
    private readonly printFrame: (names: readonly string[]) => [head: string, tail: string],
  ) {}

  set(name: string, code: string): void {
    this.pieces.set(name, Buffer.from(code));
  }

  delete(name: string): void {
    this.pieces.delete(name);
  }

  /** `frameKey` stands for all that the frame depends on beside the names. */
  async write(frameKey = ""): Promise<void> {
    const names = [...this.pieces.keys()].sort();
    const key = `${names.join()} ${frameKey}`;
    if (this.frame?.key !== key) {
      this.frame = {
        key,
        parts: this.printFrame(names).map((it) => Buffer.from(it)),
      };
    }
    const [head, tail] = this.frame.parts;
    const parts = [head!, ...names.map((name) => this.pieces.get(name)!), tail!];
    const known = this.written?.stamp === this.currentStamp() ? this.written.parts : null;
    if (!known) await this.refuseHandWritten();
    const isCurrent = known ? sameParts(known, parts) : await this.holds(parts);
    if (!isCurrent) await this.replace(parts);
    this.written = { parts, stamp: this.currentStamp() };
  }

  private currentStamp(): string {
    const found = statSync(this.path, { throwIfNoEntry: false });
    return `${found?.ino} ${found?.size} ${found?.mtimeMs}`;
  }

  /** A project may well have a class of its own under the default name. */
  private async refuseHandWritten(): Promise<void> {
    const found = statSync(this.path, { throwIfNoEntry: false });
    if (found?.isDirectory()) throw new Error(`${this.path} is a folder. "out" names a file.`);
    const start = found ? await text(createReadStream(this.path, { end: 65_535 })) : "";
    if (!start.includes(BAKED_NOTICE) && /\bqx\.\w+\.define\(/.test(start)) {
      throw new Error(
        `${this.path} was not baked by qxlayout, so it is kept. Choose another "class" or "out".`,
      );
    }
  }

  private async holds(parts: readonly Buffer[]): Promise<boolean> {
    if (statSync(this.path, { throwIfNoEntry: false })?.size !== sizeOf(parts)) return false;
    const content = await fs.readFile(this.path);
    let offset = 0;
    return parts.every((part) => part.equals(content.subarray(offset, (offset += part.length))));
  }

  /** Unlike a layout, this can be made again, so it is not worth the wait for the disk. */
  private async replace(parts: readonly Buffer[]): Promise<void> {
    const temporary = join(dirname(this.path), `.${basename(this.path)}.${randomUUID()}`);
    await fs.mkdir(dirname(this.path), { recursive: true });
    try {
      const handle = await fs.open(temporary, "wx");
      const { bytesWritten } = await handle.writev(parts).finally(() => handle.close());
      if (bytesWritten < sizeOf(parts)) throw new Error(`The disk has no room for ${this.path}.`);
      await retryWhileHeld(this.path, () => fs.rename(temporary, this.path));
    } finally {
      await fs.rm(temporary, { force: true });
    }
  }
}

function sizeOf(parts: readonly Buffer[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

function sameParts(a: readonly Buffer[], b: readonly Buffer[]): boolean {
  return a.length === b.length && a.every((it, index) => it === b[index] || it.equals(b[index]!));
}
