/** Blueprint objects as nodes. */
import { freeId } from "../edit";
import { isScalar, newKey } from "../layout";
import type { LayoutManager, LayoutNode, LayoutProperties, Value } from "../layout";
import { classNameFault, idFault } from "../names";
import { classFor, MENU_HOLDER } from "./classes";
import type { Source } from "./source";
import { propertiesOf, settingsOf, valueOf } from "./values";

/** A node while it is being imported. */
export type ImportedNode = { -readonly [Key in keyof LayoutNode]: LayoutNode[Key] } & {
  properties: Record<string, Value>;
};

/** A property whose value is another object of the file, named or in place. */
export interface Component {
  readonly owner: ImportedNode;
  readonly property: string;
  readonly source: Source;
}

function importedNode(className: string, fields?: Partial<ImportedNode>): ImportedNode {
  return { key: newKey(), class: className, properties: {}, ...fields };
}

export function reportScripts(object: Source): void {
  for (const [key, kind] of [
    ["scripts", "script"],
    ["functions", "function"],
  ] as const) {
    for (const script of object.at(key).rest()) {
      script.note(`The ${kind} ${JSON.stringify(script.name)} is not run and not carried over.`);
    }
  }
}

function layoutPropertiesOf(map: Source): LayoutProperties {
  // A split pane takes the flex alone.
  if (typeof map.data === "number") return { flex: map.data };
  return settingsOf(map, (setting) =>
    isScalar(setting.data)
      ? setting.data
      : void setting.note("This is left out: it is no plain value."),
  );
}

export class Widgets {
  /** By their IDs in the Blueprint file. */
  readonly named = new Map<string, ImportedNode>();
  readonly components: Component[] = [];
  private readonly ids = new Set<string>();

  constructor(private readonly isKnown: (className: string) => boolean) {}

  convert(wrapped: Source): ImportedNode {
    const object = wrapped.unwrapped();
    const objectClass = object.at("objectClass").text ?? "";
    const node = importedNode(classFor(objectClass));
    if (!this.isKnown(node.class!)) {
      const subject = objectClass
        ? `The class ${objectClass} is unknown`
        : 'This has no "objectClass"';
      object.at("objectClass").note(`${subject}. It becomes a placeholder for ${node.class}.`);
    }
    this.name(node, object.at("objectId"));

    const settings = object.at("qxSettings");
    const group = settings.at("blueprintRadioGroup");
    if (!group.isEmpty) this.components.push({ owner: node, property: "group", source: group });
    const form = settings.at("blueprintForm");
    if (form.text)
      form.note(`Being a field of the form ${JSON.stringify(form.text)} is not carried over.`);
    node.properties = propertiesOf(settings);
    settingsOf(object.at("components"), (source) => {
      this.components.push({ owner: node, property: source.name, source });
    });

    const owner = node.id ?? (objectClass || node.class!);
    const construction = object.at("constructorSettings");
    this.construct(node, construction);
    construction.reportRest(`the constructorSettings of ${owner}`);
    this.fill(node, object.at("contents"));
    reportScripts(object);
    object.at("type");
    object.reportRest(owner);
    return node;
  }

  name(node: ImportedNode, objectId: Source): void {
    const given = objectId.text;
    if (given === undefined) return;
    const cleaned = given.replace(/[^\p{L}\p{N}_$-]/gu, "_");
    node.id = freeId(idFault(cleaned) ? `${cleaned}_` : cleaned, this.ids);
    this.ids.add(node.id);
    if (node.id !== given) {
      const reason = idFault(given) ? "cannot be a code ID" : "is used twice";
      objectId.note(`${JSON.stringify(given)} ${reason}. It becomes "${node.id}".`);
    }
    if (!this.named.has(given)) this.named.set(given, node);
  }

  private construct(node: ImportedNode, settings: Source): void {
    node.layout = this.managerOf(settings);
    if (node.class === "qx.ui.groupbox.GroupBox") node.layout ??= { class: "qx.ui.layout.Canvas" };
    if (node.class === "qx.ui.splitpane.Pane") {
      const orientation = settings.at("orientation").text;
      if (orientation) node.properties.orientation ??= orientation;
    }
    if (node.class!.includes(".treevirtual.") && !settings.at("headings").isEmpty) {
      node.args = [valueOf(settings.at("headings").data!)];
    }
    if (node.class === "qx.ui.table.Table") {
      const widths = settings.at("columnWidths").items();
      node.columns = widths.map(({ data }) =>
        typeof data === "number" && data >= 0 ? { width: data } : {},
      );
    }
  }

  private managerOf(settings: Source): LayoutManager | undefined {
    const source = settings.at("innerLayout");
    const name = source.text;
    if (name === undefined) return undefined;
    const className = classNameFault(name) ? "" : classFor(name);
    if (className === name) {
      return { class: name, properties: propertiesOf(settings.at("layoutSettings")) };
    }
    source.note(
      `${JSON.stringify(name)} is no layout manager for widgets. A VBox takes its place.`,
    );
    return { class: "qx.ui.layout.VBox" };
  }

  private fill(node: ImportedNode, contents: Source): void {
    const children = contents.items().map((item) => {
      const child = this.convert(item);
      if (item.unwrapped() === item) return child;
      child.layoutProperties = layoutPropertiesOf(item.at("layoutmap"));
      item.reportRest("an entry of contents");
      return child;
    });
    if (children.length && MENU_HOLDER.test(node.class!)) {
      // A menu places its items itself.
      for (const child of children) delete child.layoutProperties;
      node.properties.menu = importedNode("qx.ui.menu.Menu", { children });
    } else if (node.layout && node.class === "qx.ui.container.Scroll") {
      // It takes one widget, and no layout manager.
      node.children = [
        importedNode("qx.ui.container.Composite", { layout: node.layout, children }),
      ];
      delete node.layout;
    } else {
      node.children = children;
    }
  }
}
