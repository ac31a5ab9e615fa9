import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Settings } from "../settings/settings";
import { edit, LAYOUT_FILES, packagePath, portable, withLines, type Change } from "./changes";

const TEXT_MERGE = "git merge-file -L ours -L base -L theirs %A %O %B";

/** What makes git merge layouts by structure: a line that is committed, and a local setting. */
export interface MergeDriver {
  attributes(): Change[];
  readonly isConfigured: boolean;
  configure(): void;
}

/** Null outside a git repository. */
export function mergeDriverFor({ root, layouts }: Settings): MergeDriver | null {
  const git = (...args: string[]): string =>
    spawnSync("git", args, { cwd: root, encoding: "utf8" }).stdout?.trim() ?? "";
  const top = git("rev-parse", "--show-toplevel");
  if (!top) return null;
  // git runs a driver at the top of the repository, which may be above the project.
  const cli = portable(top, join(packagePath(root), "dist", "cli.js"));
  const run = `node ${/^[\w./@-]+$/.test(cli) ? cli : `"${cli}"`}`;
  // A driver that cannot start would leave our side in the file, with no sign of theirs.
  const driver = `if ${run} --version >/dev/null 2>&1; then ${run} merge %O %A %B %P; else ${TEXT_MERGE}; fi`;
  const config = {
    "merge.qxlayout.driver": driver,
    // git first merges the common ancestors if there are several. Those conflicts need no message.
    "merge.qxlayout.recursive": "qxlayout-ancestors",
    "merge.qxlayout-ancestors.driver": `${driver} 2>/dev/null`,
  };
  return {
    attributes: () =>
      edit(join(layouts, ".gitattributes"), "merging layouts by structure", (text) =>
        withLines(text, [`${LAYOUT_FILES} merge=qxlayout`]),
      ),
    isConfigured: Object.keys(config).every((key) => git("config", "--get", key) !== ""),
    configure() {
      for (const entry of Object.entries(config))
        execFileSync("git", ["config", ...entry], { cwd: root });
    },
  };
}
