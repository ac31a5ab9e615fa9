import { fork, type ChildProcess } from "node:child_process";
import { rm } from "node:fs/promises";
import { stripVTControlCharacters } from "node:util";
import { installation } from "../settings/installation";
import {
  JOB_VARIABLE,
  type CompileJob,
  type CompileRequest,
  type CompilerMessage,
  type CompilerNews,
} from "./job";

/** Lines that the compiler prints whether or not anything is wrong. */
const ROUTINE = /^(Making applications|Applications are made|Writing application|\s+at |\s*$)/;

/**
 * A process of qooxdoo's compiler that stays for further compiles, since starting one takes many
 * times as long as compiling a class. Between compiles, only the text of classes may change.
 */
export class StageCompiler {
  private readonly child: ChildProcess;
  /** Resolves once the process has ended. */
  private readonly ended: Promise<unknown>;
  private printed = "";

  constructor(
    project: string,
    readonly job: CompileJob,
  ) {
    this.child = fork(installation.compiler, {
      cwd: project,
      env: { ...process.env, [JOB_VARIABLE]: JSON.stringify(job) },
      execArgv: ["--expose-gc"],
      silent: true,
    });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => (this.printed += text));
    }
    this.child.on("error", (error) => (this.printed += error.message));
    this.ended = new Promise((resolve) => this.child.on("close", resolve));
  }

  get isRunning(): boolean {
    return this.child.connected;
  }

  /**
   * Writes a stage into the folder `destination`, and gives the scripts that it loads from other
   * hosts. Rejects with what the compiler said if that fails. One call at a time.
   */
  compile(destination: string, listener: (news: CompilerNews) => void): Promise<readonly string[]> {
    return new Promise((resolve, reject) => {
      const onClose = (): void => reject(failure(this.printed));
      const onMessage = (message: CompilerMessage): void => {
        if (message.type !== "done" && message.type !== "failed") return listener(message);
        this.child.off("message", onMessage).off("close", onClose);
        this.printed = "";
        if (message.type === "done") resolve(message.externalScripts);
        else reject(failure(message.printed));
      };
      if (!this.isRunning) return void this.ended.then(onClose);
      this.child.on("message", onMessage).on("close", onClose);
      this.child.send({ destination } satisfies CompileRequest);
    });
  }

  /** Ends the process, and removes its output. */
  async close(): Promise<void> {
    this.child.kill();
    await this.ended;
    await rm(this.job.output, { recursive: true, force: true });
  }
}

function failure(printed: string): Error {
  const lines = stripVTControlCharacters(printed).split("\n");
  const message = lines.filter((line) => !ROUTINE.test(line)).join("\n");
  return new Error(message || "qooxdoo's compiler stopped without saying why.");
}
