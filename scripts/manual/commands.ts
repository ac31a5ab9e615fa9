import type { Option } from "../../fileservice/cli/command";
import { COMMANDS } from "../../fileservice/cli/commandTable";
import { SETTING_OPTIONS } from "../../fileservice/cli/parseCall";
import { code, table } from "./table";

function optionTable(options: Readonly<Record<string, Option>>): string {
  const rows = Object.entries(options).map(([name, { value, description }]) => [
    code(value ? `--${name} ${value}` : `--${name}`),
    description,
  ]);
  return table(["Option", "Meaning"], rows);
}

export async function commandSections(): Promise<Record<string, string>> {
  const sections: Record<string, string> = { "options of settings": optionTable(SETTING_OPTIONS) };
  const overview: string[][] = [];
  for (const [name, load] of Object.entries(COMMANDS)) {
    const { summary, operands = [], options } = (await load()).command;
    overview.push([`[${code([name, ...operands].join(" "))}](#${name})`, summary]);
    if (options) sections[`options of ${name}`] = optionTable(options);
  }
  return { ...sections, commands: table(["Command", "Does"], overview) };
}
