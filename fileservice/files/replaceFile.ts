import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** No write takes this long, so a draft this old is from a process that was killed. */
const ABANDONED_AFTER_MS = 3000;

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/**
 * Replaces a file so that it is whole at every moment, old or new; null removes it. The draft
 * beside it is also a lock, so `check` may throw to refuse and nothing changes the file meanwhile.
 */
export async function replaceFile(
  path: string,
  content: string | Uint8Array | null,
  check?: () => void,
): Promise<void> {
  const draft = join(dirname(path), `.${basename(path)}.saving`);
  fs.mkdirSync(dirname(path), { recursive: true });
  let descriptor = claim(draft);
  while (descriptor === null) {
    await setTimeout(10);
    descriptor = claim(draft);
  }
  try {
    try {
      check?.();
      const before = fs.statSync(path, { throwIfNoEntry: false });
      // A rename would go through even if the file itself is read-only.
      if (before) fs.accessSync(path, fs.constants.W_OK);
      if (before) fs.fchmodSync(descriptor, before.mode);
      fs.writeFileSync(descriptor, content ?? "");
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (content !== null) return fs.renameSync(draft, path);
    fs.rmSync(path);
    fs.rmSync(draft);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function claim(draft: string): number | null {
  try {
    return fs.openSync(draft, "wx");
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    const since = fs.lstatSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - since) > ABANDONED_AFTER_MS) fs.rmSync(draft, { force: true });
    return null;
  }
}
