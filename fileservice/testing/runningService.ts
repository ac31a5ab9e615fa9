import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import type { ProjectInfo, StageStatus } from "../../editor/providers/project";
import { installation } from "../settings/installation";

export interface RunOptions {
  /** Extra arguments of `serve`. */
  args?: string[];
  token?: string;
  /** To come back on the port of a service that was stopped. */
  port?: number;
  /** What runs `qxlayout`; the default is this checkout's build. */
  command?: string[];
}

/** A real `qxlayout serve` process. */
export interface RunningService {
  /** With no slash at the end. */
  url: string;
  port: number;
  pid: number;
  /** All that it has printed so far. */
  output(): string;
  /** A request to one of its paths, with the token if it has one. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** Waits for a stage in that state; by default for a ready one, and throws if it fails. */
  stage(wanted?: (status: StageStatus) => boolean): Promise<StageStatus>;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts `serve` in a folder, and resolves once it has printed its URL. */
export async function runService(cwd: string, options: RunOptions = {}): Promise<RunningService> {
  const {
    args = [],
    token = "",
    port = 0,
    command = [process.execPath, installation.cli],
  } = options;
  const [program = "", ...leading] = command;
  const child = spawn(program, [...leading, "serve", "--port", String(port), ...args], {
    cwd,
    env: { ...process.env, QXLAYOUT_TOKEN: token },
  });
  const closed = once(child, "close");
  const kill = () => child.kill();
  process.once("exit", kill);
  void closed.then(() => process.off("exit", kill));

  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += text;
        const printed = /running at (http:\S+)\/\n/.exec(output)?.[1];
        if (printed) resolve(printed);
      });
    }
    closed.then(() => reject(new Error(`The service stopped:\n${output}`)), reject);
  });

  const ask: RunningService["fetch"] = (path, init) =>
    fetch(url + path, {
      ...init,
      headers: { ...(token && { Authorization: `Bearer ${token}` }), ...init?.headers },
    });
  return {
    url,
    port: Number(new URL(url).port),
    pid: child.pid!,
    output: () => output,
    fetch: ask,
    async stage(wanted) {
      for (; ; await setTimeout(50)) {
        const { stage } = (await (await ask("/api/project")).json()) as ProjectInfo;
        if (wanted ? wanted(stage) : stage.state === "ready") return stage;
        if (!wanted && stage.state === "failed") throw new Error(stage.message);
      }
    },
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await closed;
    },
  };
}
