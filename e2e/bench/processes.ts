/** Times Node processes from outside. */
import { spawnSync } from "node:child_process";

const REPORT = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/**
 * Gives the time in ms and the peak resident memory in MB, and throws unless the process ends with
 * `status` and prints `prints`. With CLOCK=cpu the time is processor time, for a busy machine.
 */
export function runNode(cwd: string, args: string[], { status = 0, prints = "" } = {}) {
  const start = performance.now();
  // Through a shell, because a child's peak memory starts at the size of its parent.
  const result = spawnSync(
    "sh",
    ["-c", '"$@"; exit $?', "sh", process.execPath, "--import", REPORT, ...args],
    { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"], maxBuffer: 2 ** 28 },
  );
  const wall = performance.now() - start;
  const printed = result.stdout + result.stderr;
  if (result.status !== status || !printed.includes(prints)) {
    throw new Error(`node ${args.join(" ")} ended with ${result.status}:\n${printed.slice(-2000)}`);
  }
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(result.output[3]);
  const time = process.env.CLOCK === "cpu" ? (userCPUTime + systemCPUTime) / 1000 : wall;
  return { time, memory: (maxRSS * 1024) / 1e6 };
}
