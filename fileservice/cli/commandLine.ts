import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command as Parser } from "commander";
import { messageOf } from "../../editor/document/fault";
import { didYouMean } from "../../editor/document/didYouMean";
import { installation } from "../settings/installation";
import { WrongCall } from "./command";
import type { CommandTable } from "./commandTable";
import { helpFor, parseCall } from "./parseCall";

/** Runs one call of `qxlayout`, prints what went wrong, and gives the exit code. */
export async function runCommandLine(commands: CommandTable, args: string[]): Promise<number> {
  try {
    return await dispatch(commands, args);
  } catch (error) {
    const isOurBug = error instanceof TypeError || error instanceof ReferenceError;
    console.error(isOurBug ? error : messageOf(error));
    return error instanceof WrongCall ? 2 : 1;
  }
}

/** Loads only the command that is called. Commander would need them all to choose one. */
async function dispatch(commands: CommandTable, [name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new WrongCall(await overview(commands));
  if (name === "--help" || name === "-h") return print(await overview(commands));
  if (name === "--version" || name === "-v") {
    return print(JSON.parse(readFileSync(join(installation.root, "package.json"), "utf8")).version);
  }
  const load = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!load) {
    const near = didYouMean(name, Object.keys(commands));
    throw new WrongCall(`There is no command "${name}".${near} See "qxlayout --help".`);
  }
  const { command } = await load();
  if (args.includes("--help") || args.includes("-h")) return print(helpFor(name, command));
  return command.run(parseCall(name, command, args));
}

async function overview(commands: CommandTable): Promise<string> {
  const program = new Parser("qxlayout")
    .usage("<command> [options]")
    .helpOption(false)
    .helpCommand(false);
  for (const [name, load] of Object.entries(commands)) {
    program.command(name).summary((await load()).command.summary);
  }
  return `${program.helpInformation()}
"qxlayout <command> --help" lists a command's options, and "qxlayout --version" the version.
Settings come from qxlayout.json, in this folder or one above it.`;
}

function print(text: string): 0 {
  console.log(text);
  return 0;
}
