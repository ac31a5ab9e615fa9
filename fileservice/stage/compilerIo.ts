/** Changes to how qooxdoo's compiler reads, writes and prints, for use inside its process. */
import fs from "node:fs";
import { dirname, resolve, sep } from "node:path";
import type { Compiler } from "./compilerApi";

function isWithin(folder: string, path: string): boolean {
  return resolve(path).startsWith(resolve(folder) + sep);
}

/** The compiler's own take most of a compile that has a few classes and thousands of icons. */
export function replaceFileFunctions({ tool }: Compiler, output: string): void {
  const files = tool.utils.files.Utils;
  files.safeStat = async (path) => fs.statSync(path, { throwIfNoEntry: false }) ?? null;
  files.copyFile = async (from, to) => {
    fs.mkdirSync(dirname(to), { recursive: true });
    fs.copyFileSync(from, to);
  };

  // It saves its databases several times in each compile, and no later process reads them.
  const { Json } = tool.utils;
  const save = Json.saveJsonAsync.bind(Json);
  Json.saveJsonAsync = async (path, data) => {
    if (!(path.endsWith("db.json") && isWithin(output, path))) await save(path, data);
  };

  // Resources stay as they are for as long as this process runs.
  const asset = tool.compiler.resources.Asset.prototype;
  const { sync } = asset;
  const copied = new WeakSet<object>();
  asset.sync = async function (target) {
    if (copied.has(this)) return;
    await sync.call(this, target);
    copied.add(this);
  };
}

/**
 * The compiler goes on before its scripts are on the disk. Call this before loading it. The
 * function that it returns waits for all that is being written below `output`.
 */
export function trackWriteStreams(output: string): () => Promise<unknown> {
  const closings: Promise<void>[] = [];
  const { createWriteStream } = fs;
  fs.createWriteStream = (path, options) => {
    const stream = createWriteStream(path, options);
    if (isWithin(output, String(path))) {
      closings.push(new Promise((done) => stream.on("close", done)));
    }
    return stream;
  };
  return () => Promise.all(closings.splice(0));
}

/** Returns a function that gives what the process has printed since the last call. */
export function recordPrinting(): () => string {
  const printed: string[] = [];
  for (const stream of [process.stdout, process.stderr]) {
    const { write } = stream;
    stream.write = (text: string | Uint8Array, ...rest: unknown[]): boolean => {
      printed.push(Buffer.from(text).toString());
      return Reflect.apply(write, stream, [text, ...rest]);
    };
  }
  return () => printed.splice(0).join("");
}
