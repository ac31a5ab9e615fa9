import { readFileSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { BAKED_NOTICE } from "../../editor/codegen/bakedClass";
import { messageOf } from "../../editor/document/fault";
import type { Settings } from "../settings/settings";

export type SearchSettings = Pick<Settings, "root" | "project" | "class">;

const SCRIPT = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;
const NOT_SOURCE = /^(\..*|node_modules|qx_packages|compiled|deploy|dist)$/;
const LOADER_CALL = /getLayout|getElement|Live\.mount/;

/**
 * Gives `search` each of the project's scripts that may ask for a layout, in the order of their
 * paths. Returns one line for each file or folder that could not be searched.
 */
export function searchScripts(
  settings: SearchSettings,
  search: (source: string, path: string) => void,
): string[] {
  const warnings: string[] = [];
  const attempt = (path: string, action: (path: string) => void): void => {
    try {
      action(path);
    } catch (error) {
      warnings.push(`${relative("", path)} was not searched: ${messageOf(error)}`);
    }
  };
  const searchFile = (path: string): void => {
    const source = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    const mayAsk = LOADER_CALL.test(source) || source.includes(settings.class);
    if (mayAsk && !source.includes(BAKED_NOTICE)) search(source, path);
  };
  const searchFolder = (folder: string): void => {
    const entries = readdirSync(folder, { withFileTypes: true });
    // The compiler's output, under whatever name the project gives it.
    if (entries.some(({ name }) => name === "transpiled")) return;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !NOT_SOURCE.test(entry.name)) attempt(path, searchFolder);
      else if (entry.isFile() && SCRIPT.test(entry.name)) attempt(path, searchFile);
    }
  };
  attempt(settings.project ?? settings.root, searchFolder);
  return warnings;
}
