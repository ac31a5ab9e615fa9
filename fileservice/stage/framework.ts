import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { installation } from "../settings/installation";
import { findUpward } from "../settings/settings";

const PACKAGE = join("node_modules", "@qooxdoo", "framework");

export interface Framework {
  readonly folder: string;
  readonly version: string;
}

/** The qooxdoo that `npx qx` would run in the project, or else one beside this package. */
export function locateFramework(project: string): string | undefined {
  const near = (start: string): string[] => {
    const holder = findUpward(start, PACKAGE);
    return holder ? [join(holder, PACKAGE)] : [];
  };
  const global = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "qx"))
    .filter((command) => existsSync(command))
    .flatMap((command) => near(dirname(realpathSync(command))));
  return [...near(project), ...global, ...near(installation.root)][0];
}

export function findFramework(project: string): Framework {
  const found = locateFramework(project);
  if (!found) {
    throw new Error(
      `qooxdoo is not installed. Run "npm install --save-dev @qooxdoo/framework" in ${project}.`,
    );
  }
  const folder = realpathSync(found);
  const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return { folder, version };
}
