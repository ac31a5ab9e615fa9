#!/usr/bin/env node
import { runCommandLine } from "./commandLine";
import { COMMANDS } from "./commandTable";

process.exitCode = await runCommandLine(COMMANDS, process.argv.slice(2));
// A command that failed halfway may have left a watcher or a timer running.
if (process.exitCode)
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
