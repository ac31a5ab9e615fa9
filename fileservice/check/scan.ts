import { relative } from "node:path";
import type { CodeBuild } from "./builds";
import { ClassOutlines } from "./classOutlines";
import { searchScripts, type SearchSettings } from "./projectScripts";
import { Script } from "./script";
import { findUses, type CodeUse } from "./uses";

export interface CodeScan {
  /** By file, then by position. Files are relative to the working folder. */
  readonly uses: CodeUse[];
  readonly builds: CodeBuild[];
  readonly classes: ClassOutlines;
  /** One line for each file or folder that could not be searched. */
  readonly warnings: string[];
}

/** Where the project's JavaScript and TypeScript ask for layouts and code IDs by name. */
export function scanProject(settings: SearchSettings): CodeScan {
  const classes = new ClassOutlines(settings.project ?? settings.root);
  const uses: CodeUse[] = [];
  const builds: CodeBuild[] = [];
  const warnings = searchScripts(settings, (source, path) => {
    const found = findUses(new Script(source, relative("", path)), settings.class, classes);
    uses.push(...found.uses);
    builds.push(...found.builds);
  });
  return { uses, builds, classes, warnings };
}
