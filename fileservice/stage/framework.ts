import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { installation } from "../settings/installation";
import { findUpward } from "../settings/settings";

const PACKAGE = join("node_modules", "@qooxdoo", "framework");
const MAJOR = 7;
/** The tests run on this version too, as the package `qooxdoo-oldest`. */
const OLDEST_MINOR = 5;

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

/** Why this version of qooxdoo cannot be used, or null if it can. */
function versionFault({ folder, version }: Framework): string | null {
  const [major, minor = 0] = version.split(".").map(Number);
  if (major === MAJOR && minor >= OLDEST_MINOR) return null;
  return (
    `qxlayout needs qooxdoo ${MAJOR}.${OLDEST_MINOR} or a later ${MAJOR}.x, and ${folder} is ${version}. ` +
    `Run "npm install --save-dev @qooxdoo/framework@${MAJOR}" in the project.`
  );
}

/** Throws if the project's qooxdoo cannot be used. It may have none yet. */
export function refuseUnsupportedFramework(project: string): void {
  if (locateFramework(project)) findFramework(project);
}

/** Throws if there is none, or if it cannot be used. */
export function findFramework(project: string): Framework {
  const found = locateFramework(project);
  if (!found) {
    throw new Error(
      `qooxdoo is not installed. Run "npm install --save-dev @qooxdoo/framework" in ${project}.`,
    );
  }
  const folder = realpathSync(found);
  const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const fault = versionFault({ folder, version });
  if (fault) throw new Error(fault);
  return { folder, version };
}
