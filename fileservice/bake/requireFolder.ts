import { existsSync } from "node:fs";
import { join } from "node:path";
import { WrongCall } from "../cli/command";
import { SETTINGS_FILE, type Settings } from "../settings/settings";

/**
 * A mistyped folder must not pass a check or bake an empty class. But git keeps no empty folder, so
 * a project that has settings and no layouts yet may lack the default one.
 */
export function requireLayoutFolder({ layouts, root }: Settings): void {
  const isDefault = existsSync(join(root, SETTINGS_FILE)) && layouts === join(root, "layouts");
  if (existsSync(layouts) || isDefault) return;
  throw new WrongCall(`There is no layout folder ${layouts}. Name it with --layouts.`);
}
