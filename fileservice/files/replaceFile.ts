import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errorCode } from "./errorCode";
import { retryWhileHeld } from "./heldFile";

/** A temporary file this old is taken to be from a process that was killed. */
const ABANDONED_AFTER_MS = 3000;

/**
 * Replaces a file so that it is whole at every moment, old or new; null removes it. The content
 * goes to a temporary file beside it, which is also a lock: `check` may throw to refuse, and no
 * other call changes the file meanwhile. Names that differ only in case share the lock.
 */
export async function replaceFile(
  path: string,
  content: string | Uint8Array | null,
  check?: () => void,
): Promise<void> {
  fs.mkdirSync(dirname(path), { recursive: true });
  while (!(await tryReplace(path, content, check))) await setTimeout(10);
}

/** False if another process has the lock. */
async function tryReplace(
  path: string,
  content: string | Uint8Array | null,
  check?: () => void,
): Promise<boolean> {
  const temporary = join(dirname(path), `.${basename(path).toLowerCase()}.saving`);
  const descriptor = lock(temporary);
  if (descriptor === null) return false;
  let inode: number | undefined;
  // After a long wait for the disk, another process may have taken the lock for an abandoned one.
  const isStillOurs = (): boolean =>
    inode !== undefined && inode === fs.lstatSync(temporary, { throwIfNoEntry: false })?.ino;
  try {
    try {
      check?.();
      writeLike(path, descriptor, content ?? "");
    } finally {
      inode = fs.fstatSync(descriptor).ino;
      fs.closeSync(descriptor);
    }
    return await retryWhileHeld(path, (isRetry) => {
      if (!isStillOurs()) return false;
      // The program that held the file may have written to it.
      if (isRetry) check?.();
      if (content === null) fs.rmSync(path);
      else {
        fs.renameSync(temporary, path);
        inode = undefined;
      }
      return true;
    });
  } finally {
    await retryWhileHeld(temporary, () => isStillOurs() && fs.rmSync(temporary, { force: true }));
  }
}

/** Writes the content through to the disk, with the permissions of the file at `path`. */
function writeLike(path: string, descriptor: number, content: string | Uint8Array): void {
  const before = fs.statSync(path, { throwIfNoEntry: false });
  // A rename would go through even if the file itself is read-only.
  if (before) fs.accessSync(path, fs.constants.W_OK);
  if (before) fs.fchmodSync(descriptor, before.mode);
  fs.writeFileSync(descriptor, content);
  fs.fsyncSync(descriptor);
}

/** Creates the temporary file and gives its descriptor, or null if it exists. */
function lock(temporary: string): number | null {
  try {
    return fs.openSync(temporary, "wx");
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    const since = fs.lstatSync(temporary, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - since) > ABANDONED_AFTER_MS) fs.rmSync(temporary, { force: true });
    return null;
  }
}
