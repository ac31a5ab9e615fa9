/** Makes the paths of a layout follow a key of the model that has a new name. */
import type { JsonPath } from "../../document/fault";
import type { Binding, Layout, LayoutNode } from "../../document/layout";
import { rewriteLayout, withFields } from "../../document/rewrite";
import { pathOfSteps, stepsOf } from "../../document/sample";
import { placeOf } from "../../document/tree";
import { fullPath } from "../../plan/sample";
import { listOf, scopeOf } from "../../plan/scopes";
import { stepsIn } from "./datum";

/** `isRenamed` is asked about each key on a path, with the steps from the model to it. */
export function renameInPaths(
  layout: Layout,
  isRenamed: (steps: JsonPath) => boolean,
  name: string,
): Layout {
  function renamed(scope: string, path: string): string {
    const isAbsolute = path.startsWith("/");
    const [start, own] = [isAbsolute ? [] : stepsIn(scope), stepsIn(path)];
    const hits = own.map((_, at) => isRenamed([...start, ...own.slice(0, at + 1)]));
    if (!hits.includes(true)) return path;
    const steps = stepsOf(path).map((step, at) => (hits[at] ? name : step));
    return (isAbsolute ? "/" : "") + pathOfSteps(steps);
  }

  function change(current: LayoutNode): LayoutNode {
    const { node, parent } = placeOf(layout, current.key);
    const { repeat, scope, bindings, columns } = current;
    const outer = scopeOf(layout, parent ?? undefined, true);
    const rows = bindings?.rows && !bindings.rows.ref && fullPath(layout, node, bindings.rows.path);
    const binding = (it: Binding): Binding =>
      it.ref ? it : withFields(it, { path: renamed(fullPath(layout, node), it.path) });
    const rebound = Object.entries(bindings ?? {}).map(([key, it]) => [key, binding(it)]);
    const rekeyed = columns?.map((it) =>
      rows && it.key ? withFields(it, { key: renamed(`${rows}[0]`, it.key) }) : it,
    );
    return withFields(current, {
      repeat: repeat && renamed(outer, repeat),
      scope: scope && renamed(repeat ? `${listOf(layout, node, true)}[0]` : outer, scope),
      bindings: bindings && withFields(bindings, Object.fromEntries(rebound)),
      columns: rekeyed?.some((it, at) => it !== columns![at]) ? rekeyed : columns,
    });
  }
  return rewriteLayout(layout, { node: change });
}
