/** What the sample has for the nodes of one layout on the canvas, which may be an included one. */
import type { Binding, Json, Layout, LayoutNode } from "../document/layout";
import { withFields } from "../document/rewrite";
import { sampleAt, typeAt } from "../document/sample";
import { BUILT_IN_CONVERTERS } from "../plan/data";
import { checkData } from "../plan/dataFaults";
import { modelType } from "../plan/sample";
import { ITSELF, joinPaths, listOf, repeatAround, scopeOf } from "../plan/scopes";

/** These can show a value that has not been through the application's converter. */
const SHOWS_ANY_VALUE = /^(value|label|legend|caption|placeholder|toolTipText)$/;

export class SampleScope {
  /** `owner` has the sample, and `start` is the full path at which the layout's own paths start. */
  constructor(
    private readonly owner: Layout,
    private readonly start = ITSELF,
  ) {}

  /** For the layout that `node` includes. */
  inside(layout: Layout, node: LayoutNode): SampleScope {
    return new SampleScope(this.owner, joinPaths(this.start, scopeOf(layout, node, true)));
  }

  hasList(layout: Layout, node: LayoutNode): boolean {
    return this.kindAt(listOf(layout, node, true)) === "list";
  }

  /** The node stands for the first item of a list that has none. */
  lacksItem(layout: Layout, node: LayoutNode): boolean {
    const repeated = repeatAround(layout, node);
    return !!repeated && this.valueAt(`${listOf(layout, repeated, true)}[0]`) === undefined;
  }

  canShow(layout: Layout, node: LayoutNode, property: string, binding: Binding): boolean {
    const kind = this.kindAt(joinPaths(scopeOf(layout, node, true), binding.path));
    if (!binding.convert || BUILT_IN_CONVERTERS.has(binding.convert)) return kind !== undefined;
    return !!kind && kind !== "object" && kind !== "list" && SHOWS_ANY_VALUE.test(property);
  }

  private kindAt(path: string): string | undefined {
    return typeAt(modelType(this.owner), joinPaths(this.start, path))?.kind;
  }

  private valueAt(path: string): Json | undefined {
    return sampleAt(this.owner.sample, joinPaths(this.start, path));
  }
}

/**
 * The node with only the bindings and rules that can run on the canvas. Where a binding cannot,
 * the widget shows what the designer has set.
 */
export function runnable(layout: Layout, node: LayoutNode, sample?: SampleScope): LayoutNode {
  const faulty = new Set<unknown>();
  checkData(layout, node, ([key, name]) => faulty.add(key === "bindings" ? name : key));
  const bindings = Object.entries(node.bindings ?? {}).filter(
    ([name, it]) =>
      it.ref !== undefined || (!faulty.has(name) && sample?.canShow(layout, node, name, it)),
  );
  const rules = faulty.has("rules") ? undefined : node.rules;
  return withFields(node, { bindings: Object.fromEntries(bindings), rules });
}
