/** A capture while it is being made. */
import { newKey, type LayoutNode, type Ref, type Value } from "../../document/layout";
import { idFault } from "../../document/names";
import { bindingHandlers, hasProperty, removeFromParent, valuesOf } from "./internals";

export type CapturedNode = { -readonly [Key in keyof LayoutNode]: LayoutNode[Key] } & {
  properties: Record<string, Value>;
};

/** A live object on its way to being a node. */
export interface Subject {
  readonly object: qx.core.Object;
  /** A new object of the node's class. What it has by itself, the code did not set. */
  readonly baseline: qx.core.Object;
  readonly node: CapturedNode;
  readonly place: string;
}

/** Something that the layout does not carry. */
export interface Loss {
  readonly node: LayoutNode;
  readonly place: string;
  readonly message: string;
}

export function shortName(className: string): string {
  return className.slice(className.lastIndexOf(".") + 1);
}

/** Such as `Button "Save"` or `TextField #name`. */
export function titleOf(object: qx.core.Object): string {
  const name = shortName(object.classname);
  const id = object.getQxObjectId();
  if (id) return `${name} #${id}`;
  const captions = ["label", "caption", "legend", ...(name === "Label" ? ["value"] : [])];
  const caption = captions.find((it) => hasProperty(object, it) && valuesOf(object, it).user);
  return caption ? `${name} "${String(object.get(caption)).slice(0, 30)}"` : name;
}

export function capturedNode(className: string): CapturedNode {
  return { key: newKey(), class: className, properties: {} };
}

export class CaptureRun {
  readonly subjects = new Map<qx.core.Object, Subject>();
  readonly objects: LayoutNode[] = [];
  readonly losses: Loss[] = [];
  /** Runs once the widget tree is known, since a reference may point forward. */
  readonly links: (() => void)[] = [];
  readonly baselines: qx.core.Object[] = [];
  readonly bindingHandlers = bindingHandlers();
  private readonly ids = new Set<string>();

  constructor(
    readonly root: qx.ui.core.Widget,
    readonly takesSamples: boolean,
  ) {}

  report({ node, place }: Subject, message: string): void {
    this.losses.push({ node, place, message });
  }

  /** Gives the node its object's ID. A layout has one set of IDs, where qooxdoo has one an owner. */
  keepId(subject: Subject): void {
    const { object, node } = subject;
    const given = object.getQxObjectId();
    if (!given) return;
    const owner = this.subjects.get(object.getQxOwner()!);
    const path = owner && owner.object !== this.root && owner.object.getQxObjectId();
    const plain = String(given).replace(/[^\p{L}\p{N}_$-]/gu, "_");
    const wanted = path && this.ids.has(plain) ? `${owner.node.id ?? "inner"}_${plain}` : plain;
    node.id = this.freeId(wanted);
    if (path || node.id !== given) {
      this.report(
        subject,
        `The object ID "${path ? `${path}/` : ""}${given}" is now "${node.id}".`,
      );
    }
  }

  /** A node that has no ID gets one. */
  refTo({ node }: Subject): Ref {
    node.id ??= this.freeId(shortName(node.class!).toLowerCase());
    return { ref: node.id };
  }

  private freeId(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.ids.has(id) || idFault(id); count++) id = `${wanted}_${count}`;
    this.ids.add(id);
    return id;
  }

  disposeBaselines(): void {
    for (const baseline of this.baselines) {
      if (baseline.isDisposed()) continue;
      // Windows, menus and popups put themselves into the application's root.
      const isMounted =
        baseline instanceof qx.ui.core.LayoutItem && baseline.getLayoutParent()?.isRootWidget();
      if (isMounted) removeFromParent(baseline);
      baseline.dispose();
    }
  }
}
