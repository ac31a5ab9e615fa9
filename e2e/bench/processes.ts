/** Measures Node processes from outside. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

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

/** A running process and all below it, each with its resident memory in MB. */
function family(pid: number) {
  const { stdout, pid: ps } = spawnSync("ps", ["-A", "-o", "pid=,ppid=,rss="], {
    encoding: "utf8",
  });
  const all = stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .map(([id, parent, kibibytes]) => ({ id, parent, memory: (kibibytes * 1024) / 1e6 }));
  const found = all.filter(({ id }) => id === pid);
  for (const { id } of found) found.push(...all.filter((it) => it.parent === id && it.id !== ps));
  return found;
}

/** In MB, with the processes that it has started. */
export function residentMemory(pid: number) {
  return family(pid).reduce((sum, { memory }) => sum + memory, 0);
}

/** The processor time in ms that this process and all below it have used. Null except on Linux. */
export function processorTime() {
  if (process.platform !== "linux") return null;
  let ticks = 0;
  for (const { id } of family(process.pid)) {
    try {
      const fields = readFileSync(`/proc/${id}/stat`, "utf8").split(") ").at(-1).split(" ");
      // Its own time, and that of its children which have ended.
      for (const field of fields.slice(11, 15)) ticks += Number(field);
    } catch (error) {
      // It has just ended, so its parent has its time.
      if (error.code !== "ENOENT" && error.code !== "ESRCH") throw error;
    }
  }
  return ticks * 10;
}
