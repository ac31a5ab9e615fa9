/** Classes of the project or of qooxdoo that have no source file. The compiler only warns of them. */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { namedClassFaults } from "../../editor/codegen/classNames";
import type { PathFault } from "../../editor/document/fault";
import type { Layout, LayoutNode } from "../../editor/document/layout";
import { didYouMean } from "../../editor/document/didYouMean";
import { classFolders } from "./classFolders";

export class MissingClasses {
  private readonly folders: Map<string, string>;
  private readonly known = new Map<string, string | null>();

  constructor(project: string) {
    this.folders = classFolders(project);
  }

  /** `nodes` are those of `layout` that get built. */
  faultsIn(layout: Layout, nodes: readonly LayoutNode[]): PathFault[] {
    return namedClassFaults(layout, nodes, (name) => this.faultOf(name));
  }

  private faultOf(name: string): string | null {
    if (!this.known.has(name)) this.known.set(name, this.lookUp(name));
    return this.known.get(name)!;
  }

  private lookUp(name: string): string | null {
    const [namespace, classes] = [...this.folders].find(([it]) => name.startsWith(`${it}.`)) ?? [];
    if (!namespace || !classes) return null;
    const packages = name.split(".");
    const short = packages.pop()!;
    const folder = join(classes, ...packages);
    // Another library's namespace may lie inside the project's.
    const top = name.slice(namespace.length + 1).split(".")[0]!;
    const isOurs = top === short || existsSync(join(classes, ...namespace.split("."), top));
    if (!isOurs) return null;
    const files = existsSync(folder) ? readdirSync(folder) : [];
    const names = files.flatMap((file) => /^(.*)\.[jt]s$/.exec(file)?.[1] ?? []);
    return names.includes(short) ? null : `There is no class ${name}.${didYouMean(short, names)}`;
  }
}
