import { fork } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { installation } from "../settings/installation";
import { JOB_VARIABLE, type CompileJob, type CompilerMessage } from "./job";

/** Lines that the compiler prints whether or not anything is wrong. */
const ROUTINE = /^(Making applications|Applications are made|Writing application|\s+at |\s*$)/;

/** Compiles a stage into `job.output`. Rejects with what the compiler said if that fails. */
export function compile(
  project: string,
  job: CompileJob,
  listener: (message: CompilerMessage) => void,
  signal?: AbortSignal,
): Promise<void> {
  const child = fork(installation.compiler, {
    cwd: project,
    env: { ...process.env, [JOB_VARIABLE]: JSON.stringify(job) },
    execArgv: [],
    silent: true,
    signal,
  });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => (printed += text));
  }
  child.on("message", listener);
  return new Promise((resolve, reject) => {
    child.on("error", (error) => signal?.aborted || reject(error));
    child.on("close", (code) => {
      if (code === 0 && existsSync(join(job.output, "index.js"))) return resolve();
      const lines = stripVTControlCharacters(printed).split("\n");
      const message = lines.filter((line) => !ROUTINE.test(line)).join("\n");
      reject(new Error(message || "qooxdoo's compiler stopped without saying why."));
    });
  });
}
