/** A capture while it is being made. */
import { newKey, type LayoutNode, type Ref, type Value } from "../../document/layout";
import { shortName, idFault } from "../../document/names";
import {
  attributeReader,
  bindingHandlers,
  controlName,
  controlOwner,
  declaredControlNames,
  hasProperty,
  removeFromParent,
  stateReader,
  valuesOf,
} from "./internals";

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
  /** The properties in which the layout is known to differ. */
  readonly settled: Set<string>;
}

export interface CaptureSettings {
  readonly takesSamples: boolean;
  /** The layout is to be built into the root's class, whose methods are then its handlers. */
  readonly isForClass: boolean;
}

/** Something that the layout does not carry. */
export interface Loss {
  readonly node: LayoutNode;
  readonly place: string;
  readonly message: string;
}

/** Such as `Button "Save"` or `TextField #name`. */
export function titleOf(object: qx.core.Object): string {
  const name = shortName(object.classname);
  const id = object.getQxObjectId() ?? controlName(object);
  if (id) return `${name} #${id}`;
  const captions = ["label", "caption", "legend", ...(name === "Label" ? ["value"] : [])];
  const caption = captions.find((it) => hasProperty(object, it) && valuesOf(object, it).user);
  return caption ? `${name} "${String(object.get(caption)).slice(0, 30)}"` : name;
}

export function capturedNode(className: string): CapturedNode {
  return { key: newKey(), class: className, properties: {} };
}

function asId(name: string): string {
  return name.replace(/[^\p{L}\p{N}_$-]/gu, "_");
}

export class CaptureRun {
  readonly subjects = new Map<qx.core.Object, Subject>();
  readonly objects: LayoutNode[] = [];
  readonly losses: Loss[] = [];
  /** Runs once the widget tree is known, since a reference may point forward. */
  readonly links: (() => void)[] = [];
  readonly baselines: qx.core.Object[] = [];
  readonly bindingHandlers = bindingHandlers();
  readonly statesOf = stateReader();
  readonly attributesOf = attributeReader();
  private readonly ids = new Set<string>();
  /** The root's child controls keep their names, whatever else wants one. */
  private readonly reservedIds: readonly string[];

  constructor(
    readonly root: qx.ui.core.Widget,
    readonly settings: CaptureSettings,
  ) {
    this.reservedIds = declaredControlNames(root);
  }

  report({ node, place }: Subject, message: string): void {
    this.losses.push({ node, place, message });
  }

  leaveOut(subject: Subject, property: string, why: string): void {
    subject.settled.add(property);
    this.report(subject, `The property "${property}" is left out: ${why}.`);
  }

  /** Gives the node its object's ID. A layout has one set of IDs, where qooxdoo has one an owner. */
  keepId(subject: Subject): void {
    const { object, node } = subject;
    const given = object.getQxObjectId();
    const control = controlOwner(object) === this.root && controlName(object);
    if (control) {
      node.id = this.freeId(asId(control), control);
      if (node.id !== control)
        this.report(subject, `The child control "${control}" is now "${node.id}".`);
      if (given && given !== node.id)
        this.report(subject, `The object ID "${given}" is now "${node.id}".`);
    }
    if (control || !given) return;
    const owner = this.subjects.get(object.getQxOwner()!);
    const path = owner && owner.object !== this.root && owner.object.getQxObjectId();
    const plain = asId(String(given));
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
  refTo({ node }: Subject, wanted = shortName(node.class!).toLowerCase()): Ref {
    node.id ??= this.freeId(asId(wanted));
    return { ref: node.id };
  }

  private freeId(wanted: string, ownName?: string): string {
    const isTaken = (it: string): boolean =>
      this.ids.has(it) || (it !== ownName && this.reservedIds.includes(it));
    let id = wanted;
    for (let count = 2; isTaken(id) || idFault(id); count++) id = `${wanted}_${count}`;
    this.ids.add(id);
    return id;
  }
}

/** Frees objects that a capture made. */
export function discard(objects: readonly qx.core.Object[]): void {
  for (const object of objects) {
    // Windows, menus and popups put themselves into the application's root.
    const isItem = object instanceof qx.ui.core.LayoutItem && !object.isDisposed();
    if (isItem && object.getLayoutParent()?.isRootWidget()) removeFromParent(object);
  }
  for (const object of objects) {
    try {
      object.dispose();
    } catch (error) {
      // A faulty destructor must not cost the capture.
      console.error(error);
    }
  }
}
