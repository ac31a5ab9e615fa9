import { randomUUID } from "node:crypto";
import { createReadStream, existsSync, statSync } from "node:fs";
import * as fs from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { BAKED_NOTICE } from "../../editor/codegen/bakedClass";

/** A generated file of one piece for each layout. It is replaced whole, and only if it differs. */
export class BakedFile {
  private readonly pieces = new Map<string, Buffer>();
  /** How the file stood after the last write. */
  private seen: string | null = null;
  private changed = true;
  private frame: { readonly names: string; readonly parts: readonly Buffer[] } | null = null;

  constructor(
    readonly path: string,
    private readonly printFrame: (names: readonly string[]) => [head: string, tail: string],
  ) {}

  set(name: string, code: string): void {
    const piece = Buffer.from(code);
    if (this.pieces.get(name)?.equals(piece)) return;
    this.pieces.set(name, piece);
    this.changed = true;
  }

  delete(name: string): void {
    if (this.pieces.delete(name)) this.changed = true;
  }

  async write(): Promise<void> {
    if (!this.changed && this.seen === this.currentStamp()) return;
    const names = [...this.pieces.keys()].sort();
    if (this.frame?.names !== names.join()) {
      this.frame = {
        names: names.join(),
        parts: this.printFrame(names).map((it) => Buffer.from(it)),
      };
    }
    const [head, tail] = this.frame.parts;
    const parts = [head!, ...names.map((name) => this.pieces.get(name)!), tail!];
    // Someone else may have written it, unless this bakery has seen it since.
    if (this.seen !== this.currentStamp()) await this.refuseHandWritten();
    if (!(await this.holds(parts))) await this.replace(parts);
    this.seen = this.currentStamp();
    this.changed = false;
  }

  private currentStamp(): string {
    const found = statSync(this.path, { throwIfNoEntry: false });
    return `${found?.ino} ${found?.size} ${found?.mtimeMs}`;
  }

  /** A project may well have a class of its own under the default name. */
  private async refuseHandWritten(): Promise<void> {
    const start = existsSync(this.path)
      ? await text(createReadStream(this.path, { end: 65_535 }))
      : "";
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
    const draft = join(dirname(this.path), `.${basename(this.path)}.${randomUUID()}`);
    await fs.mkdir(dirname(this.path), { recursive: true });
    try {
      const handle = await fs.open(draft, "wx");
      const { bytesWritten } = await handle.writev(parts).finally(() => handle.close());
      if (bytesWritten < sizeOf(parts)) throw new Error(`The disk has no room for ${this.path}.`);
      await fs.rename(draft, this.path);
    } finally {
      await fs.rm(draft, { force: true });
    }
  }
}

function sizeOf(parts: readonly Buffer[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}
