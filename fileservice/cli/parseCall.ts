/** Hands a command's operands and options to commander, which parses them and writes the help. */
import { Command as Parser, CommanderError, Option as Flag } from "commander";
import { didYouMean } from "../../editor/document/didYouMean";
import { readSettings } from "../settings/settings";
import { WrongCall, type Call, type Command, type Option } from "./command";

export const SETTING_OPTIONS: Readonly<Record<string, Option>> = {
  layouts: { value: "DIR", description: "The folder of the layout files" },
  out: { value: "FILE", description: "The file of the baked class" },
  class: { value: "NAME", description: "The name of the baked class" },
  port: { value: "N", description: "The service's port; 0 picks a free one" },
};

export function helpFor(name: string, command: Command): string {
  return parserFor(name, command).helpInformation().trimEnd();
}

/** Throws `WrongCall`. */
export function parseCall(name: string, command: Command, args: string[]): Call {
  const parser = parserFor(name, command);
  const wrong = (message: string): WrongCall =>
    new WrongCall(`${message}\nUsage: ${parser.name()} ${parser.usage()}`);
  for (const flag of parser.options.filter(({ required }) => required)) {
    // Commander would take an empty value, or the next option, as the value.
    flag.argParser((value) => {
      const isNextOption = value.startsWith("--") && !args.includes(`${flag.long}=${value}`);
      if (!value || isNextOption) throw wrong(needsValue(flag));
      return value;
    });
  }
  try {
    parser.parse(args, { from: "user" });
  } catch (error) {
    throw error instanceof CommanderError ? wrong(explain(error, parser, args)) : error;
  }

  const given = (key: string): string | true | undefined => {
    const flag = findFlag(parser, `--${key}`);
    return flag && parser.getOptionValue(flag.attributeName());
  };
  const option = (key: string): string | undefined => {
    const value = given(key);
    return value === true ? undefined : value;
  };
  // An option that the command declares itself, such as `render --out`, overrides no setting.
  const overrides = Object.keys(SETTING_OPTIONS).filter((key) => !command.options?.[key]);
  return {
    operands: parser.args,
    option,
    has: (key) => given(key) !== undefined,
    settings: () =>
      readSettings(process.cwd(), Object.fromEntries(overrides.map((key) => [key, option(key)]))),
  };
}

function parserFor(name: string, command: Command): Parser {
  const { summary, operands = [], options = {}, standsAlone = false } = command;
  const parser = new Parser(`qxlayout ${name}`)
    .description(summary)
    .usage([...operands, "[options]"].join(" "))
    .helpOption("-h, --help", "Show this help")
    .configureHelp({ optionTerm: termOf })
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  for (const operand of operands) parser.argument(operand);
  const common = Object.entries(SETTING_OPTIONS).filter(([key]) => !options[key]);
  for (const [key, { value, description }] of [...Object.entries(options), ...common]) {
    const flag = new Flag(value ? `--${key} <${value}>` : `--${key}`, description);
    parser.addOption(flag.hideHelp(standsAlone && !options[key]));
  }
  return parser;
}

/** Words commander's refusals like the other messages of qxlayout. */
function explain({ code, message }: CommanderError, parser: Parser, args: string[]): string {
  const operands = parser.registeredArguments;
  switch (code) {
    case "commander.missingArgument":
      return `${operands[parser.args.length]!.name()} is missing.`;
    case "commander.excessArguments":
      return `"${parser.args[operands.length]}" is one argument too many.`;
    case "commander.optionMissingArgument":
      return needsValue(findFlag(parser, args.at(-1)!)!);
    case "commander.unknownOption": {
      const name = parser.parseOptions(args).unknown[0]!.split("=")[0]!;
      const known = [...parser.options.map(({ long }) => long!), "--help"];
      if (known.includes(name)) return `${name} takes no value.`;
      return `There is no option ${name}.${didYouMean(name, known)}`;
    }
    default:
      return message;
  }
}

function findFlag(parser: Parser, name: string): Flag | undefined {
  return parser.options.find(({ long }) => long === name);
}

function needsValue(flag: Flag): string {
  return `${flag.long} needs a value: ${termOf(flag)}.`;
}

/** `--out FILE` */
function termOf({ flags }: Flag): string {
  return flags.replace(/[<>]/g, "");
}
