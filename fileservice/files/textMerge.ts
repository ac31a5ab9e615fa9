import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { decodeText } from "../../editor/document/decode";
import { InvalidLayout } from "../../editor/document/fault";
import { replaceFile } from "./replaceFile";

/** `git merge-file` exits with the number of conflicts, up to this. More is an error. */
const MAX_CONFLICTS = 127;

/** Whole lines in UTF-8, or the bytes as they are if the file is not text. */
function linesOf(path: string): Buffer {
  let bytes = readFileSync(path);
  try {
    bytes = Buffer.from(decodeText(bytes, path));
  } catch (error) {
    if (!(error instanceof InvalidLayout)) throw error;
  }
  return bytes.at(-1) === 10 ? bytes : Buffer.concat([bytes, Buffer.from("\n")]);
}

/**
 * Merges line by line into `ours`, as git does with no driver. Where git cannot, as with UTF-16,
 * both files go between conflict markers whole. Returns whether the merge was clean.
 */
export async function mergeAsText(base: string, ours: string, theirs: string): Promise<boolean> {
  const labels = ["-L", "ours", "-L", "base", "-L", "theirs"];
  const paths = [ours, base, theirs].map((path) => resolve(path));
  const { status, stdout } = spawnSync("git", ["merge-file", "--stdout", ...labels, ...paths], {
    maxBuffer: Infinity,
  });
  if (status !== null && status <= MAX_CONFLICTS) {
    await replaceFile(ours, stdout);
    return status === 0;
  }
  const [start, middle, end] = [
    Buffer.from("<<<<<<< ours\n"),
    Buffer.from("=======\n"),
    Buffer.from(">>>>>>> theirs\n"),
  ];
  await replaceFile(ours, Buffer.concat([start, linesOf(ours), middle, linesOf(theirs), end]));
  return false;
}
