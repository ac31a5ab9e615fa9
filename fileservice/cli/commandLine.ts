import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../../editor/document/fault";
import { didYouMean } from "../../editor/document/near";
import { WrongCall, type Call, type Command, type Option } from "./command";
import { installation } from "../settings/installation";
import { readSettings } from "../settings/settings";

export type CommandTable = Readonly<Record<string, () => Promise<{ command: Command }>>>;

const COMMON_OPTIONS: Readonly<Record<string, Option>> = {
  layouts: { value: "DIR", description: "The folder of the layout files" },
  out: { value: "FILE", description: "The file of the baked class" },
  class: { value: "NAME", description: "The name of the baked class" },
  port: { value: "N", description: "The service's port; 0 picks a free one" },
  help: { description: "Show this help" },
};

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
  if (args.includes("--help") || args.includes("-h")) return print(help(name, command));
  return command.run(parseCall(name, command, args));
}

function parseCall(name: string, command: Command, args: string[]): Call {
  const known = new Map(Object.entries({ ...COMMON_OPTIONS, ...command.options }));
  const wrong = (message: string): WrongCall =>
    new WrongCall(`${message}\n${usage(name, command)}`);
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(
      [...known].map(([key, { value }]) => [key, { type: value ? "string" : "boolean" } as const]),
    ),
    strict: false,
    tokens: true,
  });

  const given = new Map<string, string | undefined>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value } = token;
    const option = known.get(token.name);
    if (!option) {
      const names = [...known.keys()].map((key) => `--${key}`);
      throw wrong(`There is no option ${rawName}.${didYouMean(rawName, names)}`);
    }
    if (option.value && (!value || (!token.inlineValue && value.startsWith("--")))) {
      throw wrong(`${rawName} needs a value: ${rawName} ${option.value}.`);
    }
    if (!option.value && value !== undefined) throw wrong(`${rawName} takes no value.`);
    given.set(token.name, value);
  }

  const operands = command.operands ?? [];
  const missing = operands.filter((operand) => !operand.startsWith("["))[positionals.length];
  if (missing) throw wrong(`${missing} is missing.`);
  if (positionals.length > operands.length && !operands.at(-1)?.includes("...")) {
    throw wrong(`"${positionals[operands.length]}" is one argument too many.`);
  }

  // A command may give a common option a meaning of its own.
  const override = (key: string): string | undefined =>
    command.options?.[key] ? undefined : given.get(key);
  return {
    operands: positionals,
    option: (key) => given.get(key),
    has: (key) => given.has(key),
    settings: () =>
      readSettings(process.cwd(), {
        layouts: override("layouts"),
        out: override("out"),
        class: override("class"),
        port: override("port"),
      }),
  };
}

function usage(name: string, command: Command): string {
  return ["Usage: qxlayout", name, ...(command.operands ?? []), "[options]"].join(" ");
}

function help(name: string, command: Command): string {
  const common = command.standsAlone ? { help: COMMON_OPTIONS.help! } : COMMON_OPTIONS;
  const options = Object.entries({ ...command.options, ...common, ...command.options });
  const rows = options.map(([key, { value, description }]) => [
    value ? `--${key} ${value}` : `--${key}`,
    description,
  ]);
  return `${usage(name, command)}\n\n${command.summary}\n\n${table(rows)}`;
}

async function overview(commands: CommandTable): Promise<string> {
  const rows = await Promise.all(
    Object.entries(commands).map(async ([name, load]) => [name, (await load()).command.summary]),
  );
  return `Usage: qxlayout <command> [options]

${table(rows)}

"qxlayout <command> --help" lists a command's options, and "qxlayout --version" the version.
Settings come from qxlayout.json, in this folder or one above it.`;
}

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([left = ""]) => left.length));
  return rows.map(([left = "", right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function print(text: string): 0 {
  console.log(text);
  return 0;
}
