/** What the editor knows about the project's classes: reflection, plus hints. */
import { freeId } from "../../document/edit";
import {
  createNode,
  isLiteral,
  TRANSLATED,
  type Layout,
  type LayoutNode,
} from "../../document/layout";
import { shortName } from "../../document/names";
import { readNodes } from "../../document/read";
import { nodesById } from "../../document/tree";
import type { ClassInfo, ClassMembers, Stage } from "../../stage/api";
import type { Store } from "../state/store";
import type { Icon } from "../theme/icons";
import { MANAGERS, STOCK_HINTS, type Hint } from "./hints";
import { spacedManager } from "./spacing";

export const COMPOSITE = "qx.ui.container.Composite";
export const WINDOW = "qx.ui.window.Window";
/** The size that a window starts with as a layout's root. */
export const DIALOG_SIZE = { height: 320, width: 440 };

export function containerWith(manager: string): LayoutNode {
  return createNode({ class: COMPOSITE, layout: spacedManager(manager) });
}

export class Catalog {
  readonly hints = new Map<string, Hint>(STOCK_HINTS);
  private byName = new Map<string, ClassInfo>();
  private readonly members = new Map<string, ClassMembers>();

  constructor(
    private readonly stage: Store<Stage | null>,
    private readonly included: Store<ReadonlyMap<string, Layout>>,
  ) {
    stage.watch((now) => {
      this.byName = new Map(now?.classes().map((info) => [info.name, info]));
      this.members.clear();
    });
  }

  get classes(): ClassInfo[] {
    return [...this.byName.values()];
  }

  /** For an include, the class of the included root. Empty while that is not known. */
  classOf(node: LayoutNode): string {
    const seen = new Set<string>();
    let at: LayoutNode | undefined = node;
    while (at?.include !== undefined && !seen.has(at.include)) {
      seen.add(at.include);
      at = this.included.value.get(at.include)?.root;
    }
    return at?.class ?? "";
  }

  info(className: string): ClassInfo | undefined {
    return this.byName.get(className);
  }

  isA(className: string, ...bases: readonly string[]): boolean {
    const ancestors = this.info(className)?.ancestors ?? [className];
    return bases.some((base) => ancestors.includes(base));
  }

  hint<Key extends "icon" | "children" | "maxChildren" | "parents">(
    className: string,
    key: Key,
  ): Hint[Key] {
    const ancestors = this.info(className)?.ancestors ?? [className];
    return ancestors.map((name) => this.hints.get(name)?.[key]).find((it) => it !== undefined);
  }

  membersOf(className: string): ClassMembers {
    let members = this.members.get(className);
    if (!members) {
      members = this.stage.value?.membersOf(className) ?? { properties: [], events: [] };
      this.members.set(className, members);
    }
    return members;
  }

  /** The property that holds the text a widget shows, if it has one. */
  textProperty(className: string): string | undefined {
    if (this.isA(className, "qx.ui.basic.Label")) return "value";
    const texts = this.membersOf(className).properties.filter(({ type }) => type.kind === "text");
    return ["label", "caption", "legend", "title", "placeholder"].find((name) =>
      texts.some((it) => it.name === name),
    );
  }

  /** A new node of the class, with the text, layout manager and children that make it visible. */
  create(className: string): LayoutNode {
    const template = this.hints.get(className)?.template;
    const text = className.startsWith("qx.") && this.textProperty(className);
    const isLeaf = this.hint(className, "children")?.length === 0;
    const needsManager = !isLeaf && this.stage.value?.needsManager(className);
    const json = {
      layout: needsManager ? spacedManager("qx.ui.layout.VBox") : undefined,
      ...template,
      class: className,
      properties: {
        ...(text && text !== "placeholder" && { [text]: shortName(className) }),
        ...template?.properties,
      },
    };
    return readNodes(JSON.stringify(json), `The template of ${className}`)[0]!;
  }

  iconOf(node: LayoutNode): Icon {
    if (node.include) return "component";
    const manager =
      node.class === COMPOSITE &&
      MANAGERS.find(([name]) => node.layout?.class.endsWith(`.${name}`));
    return manager ? manager[1] : this.iconOfClass(node.class!);
  }

  iconOfClass(className: string): Icon {
    return this.hint(className, "icon") ?? (className.startsWith("qx.") ? "box" : "puzzle");
  }
}

/** What kind of thing a node is, in one word. A plain container goes by its layout manager. */
export function kindOf(node: LayoutNode): string {
  if (node.include) return node.include;
  return shortName(node.class === COMPOSITE && node.layout ? node.layout.class : node.class!);
}

export function titleOf(node: LayoutNode): string {
  return node.id ?? kindOf(node);
}

/** The text that the node shows, to tell it from its siblings. */
export function captionOf({ properties = {} }: LayoutNode): string {
  const value =
    properties.label ??
    properties.caption ??
    properties.legend ??
    properties.title ??
    properties.value;
  if (isLiteral(value)) return typeof value.literal === "string" ? value.literal : "";
  if (typeof value !== "string") return "";
  return value.startsWith(TRANSLATED) ? value.slice(TRANSLATED.length) : value;
}

/** The node's code ID, or a free one to give it so that something can refer to it. */
export function idFor(layout: Layout, node: LayoutNode): string {
  return node.id ?? freeId(kindOf(node).toLowerCase().replaceAll("/", "_"), nodesById(layout));
}
