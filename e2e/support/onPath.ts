import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The file of the first of these commands that `PATH` has. */
export function onPath(...commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
