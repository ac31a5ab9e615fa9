import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import type { ClassSelection } from "./compilerApi";

const isFramework = (pattern: string): boolean => pattern.startsWith("qx.");

/**
 * Has a project's exclusions of qooxdoo's classes apply only to what the project itself includes.
 * The compiler would leave such a class out even where the stage needs it: with `qx.test.*` go two
 * mixins of the Simple theme, and the themes that extend it.
 */
export function limitFrameworkExclusions(levels: ClassSelection[], framework: string): void {
  const excluded = levels.flatMap((level) => level.exclude ?? []).filter(isFramework);
  if (excluded.length === 0) return;
  const isWanted = (name: string): boolean => !excluded.some((pattern) => matches(pattern, name));
  for (const level of levels) {
    level.exclude &&= level.exclude.filter((pattern) => !isFramework(pattern));
    level.include &&= level.include.flatMap((pattern) =>
      isFramework(pattern) ? classesMatching(pattern, framework).filter(isWanted) : pattern,
    );
  }
}

/** As in the compiler, what stands before a `*` may start a name, or what follows it may end one. */
function matches(pattern: string, name: string): boolean {
  const [start = "", end] = pattern.split("*");
  if (end === undefined) return name === pattern;
  return name.startsWith(start) || (end !== "" && name.endsWith(end));
}

function classesMatching(pattern: string, framework: string): string[] {
  if (!pattern.includes("*")) return [pattern];
  return readdirSync(join(framework, "source", "class"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".js") && !file.includes("__init__"))
    .map((file) => file.slice(0, -".js".length).replaceAll(sep, "."))
    .filter((name) => matches(pattern, name));
}
