import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import * as fs from "node:fs/promises";
import { basename, dirname, join } from "node:path";

/** A generated file of one piece for each layout. It is replaced whole, and only if it differs. */
export class BakedFile {
  private readonly pieces = new Map<string, Buffer>();
  /** How the file stood when it last held these pieces; null once they change. */
  private stamp: string | null = null;
  private frame: { readonly names: string; readonly parts: readonly Buffer[] } | null = null;

  constructor(
    readonly path: string,
    private readonly printFrame: (names: readonly string[]) => [head: string, tail: string],
  ) {}

  set(name: string, text: string): void {
    const piece = Buffer.from(text);
    if (this.pieces.get(name)?.equals(piece)) return;
    this.pieces.set(name, piece);
    this.stamp = null;
  }

  delete(name: string): void {
    if (this.pieces.delete(name)) this.stamp = null;
  }

  async write(): Promise<void> {
    if (this.stamp === this.currentStamp()) return;
    const names = [...this.pieces.keys()].sort();
    if (this.frame?.names !== names.join()) {
      this.frame = {
        names: names.join(),
        parts: this.printFrame(names).map((it) => Buffer.from(it)),
      };
    }
    const [head, tail] = this.frame.parts;
    const parts = [head!, ...names.map((name) => this.pieces.get(name)!), tail!];
    if (!(await this.holds(parts))) await this.replace(parts);
    this.stamp = this.currentStamp();
  }

  private currentStamp(): string {
    const found = statSync(this.path, { throwIfNoEntry: false });
    return `${found?.ino} ${found?.size} ${found?.mtimeMs}`;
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
