#!/usr/bin/env node
import { runCommandLine, type CommandTable } from "./commandLine";

/** Loaded on demand, so that a bake does not pay for starting a server. */
const COMMANDS: CommandTable = {
  serve: () => import("../commands/serve"),
  init: () => import("../commands/init"),
  bake: () => import("../commands/bake"),
  check: () => import("../commands/check"),
  fmt: () => import("../commands/fmt"),
  diff: () => import("../commands/diff"),
  merge: () => import("../commands/merge"),
  render: () => import("../commands/render"),
  import: () => import("../commands/import"),
};

process.exitCode = await runCommandLine(COMMANDS, process.argv.slice(2));
// A command that failed halfway may have left a watcher or a timer running.
if (process.exitCode)
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
