/** What goes wrong where code builds a layout: a handler that it lacks, or a cycle through a class. */
import type { LayoutNode } from "../../editor/document/layout";
import { didYouMean } from "../../editor/document/didYouMean";
import { indexOf, isDesignOnly } from "../../editor/document/tree";
import type { FileFault, LayoutSet } from "../bake/layoutSet";
import type { CodeBuild } from "./builds";
import type { ClassOutlines } from "./classOutlines";

function builtNodes(layouts: LayoutSet, name: string): LayoutNode[] {
  const layout = layouts.get(name);
  if (!layout) return [];
  return [...indexOf(layout).values()].flatMap(({ node }) =>
    isDesignOnly(layout, node.key) ? [] : node,
  );
}

/** Each handler, with the first layout that names it: this one, or one that it includes. */
function neededHandlers(layouts: LayoutSet, name: string): Map<string, string> {
  const needed = new Map<string, string>();
  const names = new Set([name]);
  for (const each of names) {
    for (const { include, events = {} } of builtNodes(layouts, each)) {
      if (include !== undefined) names.add(include);
      for (const handler of Object.values(events)) needed.set(handler, needed.get(handler) ?? each);
    }
  }
  return needed;
}

/** The end of the sentence that says why `handlers` does not serve, or null. */
function lackOf(
  handler: string,
  handlers: NonNullable<CodeBuild["handlers"]>,
  classes: ClassOutlines,
): string | null {
  if (!("methods" in handlers)) {
    return handlers.includes(handler) ? null : `the wiring lacks.${didYouMean(handler, handlers)}`;
  }
  if (handler.startsWith("__")) return "qooxdoo's compiler renames, since it is private.";
  if (handlers.isAbstract || handlers.methods.has(handler)) return null;
  const { outlines, isWhole } = classes.lineageOf(handlers);
  if (!isWhole || outlines.some(({ methods }) => methods.has(handler))) return null;
  return `${handlers.name} has no method for.${didYouMean(handler, handlers.methods)}`;
}

function handlerFaults(layouts: LayoutSet, build: CodeBuild, classes: ClassOutlines): string[] {
  const { name, handlers } = build;
  if (!handlers) return [];
  return [...neededHandlers(layouts, name)].flatMap(([handler, user]) => {
    const lack = lackOf(handler, handlers, classes);
    const where = user === name ? "" : ` (in "${user}")`;
    return lack ? `The layout "${name}" needs the handler "${handler}"${where}, which ${lack}` : [];
  });
}

function cycleFaults(
  layouts: LayoutSet,
  { name, byClass }: CodeBuild,
  builds: readonly CodeBuild[],
  classes: ClassOutlines,
): string[] {
  const buildsOf = (className: string): CodeBuild[] => {
    const outline = !className.startsWith("qx.") && classes.get(className);
    const lineage = outline
      ? classes.lineageOf(outline).outlines.map((it) => it.name)
      : [className];
    return builds.filter((it) => it.byClass && lineage.includes(it.byClass));
  };
  const chains = new Map(byClass ? [[name, [name]]] : []);
  for (const [layout, chain] of chains) {
    for (const { include, class: className } of builtNodes(layouts, layout)) {
      if (include && !chains.has(include)) chains.set(include, [...chain, include]);
      for (const next of className ? buildsOf(className) : []) {
        const longer = [...chain, className!, next.name];
        if (next.name === name && next.byClass === byClass) {
          return [
            `A class in the layout builds that same layout, which forms a cycle. (${longer.join(" → ")})`,
          ];
        }
        if (!chains.has(next.name)) chains.set(next.name, longer);
      }
    }
  }
  return [];
}

export function buildFaults(
  layouts: LayoutSet,
  builds: readonly CodeBuild[],
  classes: ClassOutlines,
): FileFault[] {
  return builds.flatMap((build) => {
    const { file, line, column } = build;
    return [
      ...handlerFaults(layouts, build, classes),
      ...cycleFaults(layouts, build, builds, classes),
    ].map((message) => ({ file, line, column, message }));
  });
}
