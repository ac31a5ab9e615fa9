import { existsSync } from "node:fs";
import { join } from "node:path";
import { locateFramework } from "../stage/framework";
import { readLibrary } from "../stage/library";

/** The folder of qooxdoo's classes and that of the project's, by namespace. */
export function classFolders(project: string): Map<string, string> {
  const folders = new Map<string, string>();
  const framework = locateFramework(project);
  if (framework) folders.set("qx", join(framework, "source", "class"));
  if (!existsSync(join(project, "Manifest.json"))) return folders;
  const { namespace, classes } = readLibrary(project);
  return folders.set(namespace, classes);
}
