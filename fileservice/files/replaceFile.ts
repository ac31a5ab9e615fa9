import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** A temporary file this old is taken to be from a process that was killed. */
const ABANDONED_AFTER_MS = 3000;

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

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
  while (!tryReplace(path, content, check)) await setTimeout(10);
}

/** False if another process has the lock. */
function tryReplace(
  path: string,
  content: string | Uint8Array | null,
  check?: () => void,
): boolean {
  const temporary = join(dirname(path), `.${basename(path).toLowerCase()}.saving`);
  const descriptor = lock(temporary);
  if (descriptor === null) return false;
  let isStillOurs: boolean;
  try {
    check?.();
    const before = fs.statSync(path, { throwIfNoEntry: false });
    // A rename would go through even if the file itself is read-only.
    if (before) fs.accessSync(path, fs.constants.W_OK);
    if (before) fs.fchmodSync(descriptor, before.mode);
    fs.writeFileSync(descriptor, content ?? "");
    fs.fsyncSync(descriptor);
    // On a slow disk, another process may have taken the lock for an abandoned one.
    isStillOurs = isOpenAs(descriptor, temporary);
  } catch (error) {
    if (isOpenAs(descriptor, temporary)) fs.rmSync(temporary, { force: true });
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
  if (isStillOurs) commit(temporary, path, content === null);
  return isStillOurs;
}

function commit(temporary: string, path: string, isRemoval: boolean): void {
  try {
    if (!isRemoval) return fs.renameSync(temporary, path);
    fs.rmSync(path);
    fs.rmSync(temporary);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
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

function isOpenAs(descriptor: number, path: string): boolean {
  return fs.fstatSync(descriptor).ino === fs.lstatSync(path, { throwIfNoEntry: false })?.ino;
}
