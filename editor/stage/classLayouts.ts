/**
 * The layouts that the project's classes build on the canvas. The stage is compiled without the
 * baked class, so these come from the editor, and follow its edits with no compile.
 */
import type { Layout } from "../document/layout";
import { writeLayout } from "../document/write";
import { cycleThrough, intoState, type IntoWiring } from "../embedded/into";
import { JsonLayouts } from "../runtime/jsonLayouts";
import type { Catalog, Loader } from "../runtime/loader";
import type { Showing } from "./api";
import type { Element } from "./element";

function holds(outer: qx.core.Object, inner: qx.core.Object): boolean {
  const { Widget } = qx.ui.core;
  if (outer === inner) return true;
  return outer instanceof Widget && inner instanceof Widget && Widget.contains(outer, inner);
}

export class ClassLayouts implements Catalog {
  /** What the classes have asked for since `use`, whether it was there or not. */
  readonly asked = new Set<string>();
  private showing: Showing | undefined;
  private layouts: JsonLayouts | undefined;
  /** The layout of each root that a class has built. */
  private readonly roots = new Map<qx.core.Object, string>();
  /** By class, the layout that could not be built into it. */
  private readonly failed = new Map<string, string>();
  private readonly texts = new WeakMap<Layout, string>();

  constructor() {
    const loader: typeof Loader | undefined = Object(qx.Class.getByName("qxlayout.Loader"));
    loader?.getInstance?.()._sources.unshift(this);
  }

  /** Called before a new scene is built. */
  use(showing: Showing): void {
    if (showing.bakedClass && showing.bakedClass !== this.showing?.bakedClass) {
      this.standInFor(showing.bakedClass);
    }
    this.showing = showing;
    this.asked.clear();
    this.roots.clear();
    this.failed.clear();
    this.layouts = new JsonLayouts(
      {
        _build: (name, wiring, into) => this.build(name, wiring, into),
        hasLayout: (name) => this.has(name),
        getLayoutNames: () => this.names(),
      },
      showing.allow,
    );
  }

  names(): string[] {
    return [...(this.showing?.included.keys() ?? [])];
  }

  has(name: string): boolean {
    if (name === this.showing?.name) return true;
    this.asked.add(name);
    const layout = this.showing?.included.get(name);
    if (!layout) return false;
    if (!this.texts.has(layout)) this.texts.set(layout, writeLayout(layout));
    this.layouts!.set(name, this.texts.get(layout));
    return true;
  }

  build(name: string, wiring: IntoWiring, into?: qx.ui.core.Widget): qx.core.Object {
    const className = wiring.into?.classname;
    if (className) this.failed.set(className, name);
    if (!this.has(name)) throw new Error(`There is no layout "${name}".`);
    if (name === this.showing!.name) {
      const way = intoState().open.flatMap(({ className, layout }) => [className, layout]);
      throw cycleThrough([name, ...way, ...(className ? [className] : []), name]);
    }
    const root = this.layouts!.build(name, wiring, into);
    if (className) this.failed.delete(className);
    // An outer layout is finished after those in it.
    this.roots.delete(root);
    this.roots.set(root, name);
    return root;
  }

  /** The layout that the element's own class has built, into itself or as a child. */
  layoutOf({ object, children, node, placeholder }: Element): string | null {
    if (placeholder) return this.failed.get(node.class ?? "") ?? null;
    const isOwn = (root: qx.core.Object): boolean =>
      holds(object, root) && !children.some((child) => holds(child.object, root));
    return this.roots.get(object) ?? [...this.roots].findLast(([root]) => isOwn(root))?.[1] ?? null;
  }

  private standInFor(bakedClass: string): void {
    const get = (_: object, name: string | symbol): unknown =>
      typeof name === "string" && !name.startsWith("$")
        ? (wiring: IntoWiring = {}) => this.build(name, wiring)
        : undefined;
    qx.Bootstrap.createNamespace(bakedClass, new Proxy({}, { get }));
  }
}
