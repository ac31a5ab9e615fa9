/** What a Blueprint file says beside its widgets: data objects, controllers, bindings, events. */
import { createNode, isScalar, type LayoutNode, type Value } from "../layout";
import { bindingPathFault, identifierFault } from "../names";
import { isRecord } from "../jsonReader";
import { classFor } from "./classes";
import type { Source } from "./source";
import { textValue, valueOf } from "./values";
import { reportScripts, type Component, type ImportedNode, type Widgets } from "./widgets";

const LIST_WIDGET = /^qx\.ui\.form\.(List|SelectBox|ComboBox)$/;

const quote = JSON.stringify;
const classOf = (object: Source): string => String(object.at("objectClass").data ?? "");

function describe(object: Source): string {
  const id = object.at("objectId").data;
  return classOf(object) + (id ? ` ${quote(id)}` : "");
}

/** A simple table model is the table's `columns` and `sample` in a layout. */
function foldTableModel(table: ImportedNode, model: Source): void {
  const [settings, construction] = [model.at("qxSettings"), model.at("constructorSettings")];
  const either = (a: Source, b: Source): Source => (a.isEmpty ? b : a);
  const labels = either(settings.at("columns"), construction.at("columns")).items();
  const rows = either(settings.at("data"), construction.at("rowData"));
  table.columns = labels.map((label, index) => ({
    ...table.columns?.[index],
    label: textValue(label.text ?? ""),
  }));
  table.sample = rows.items().map(({ data }) => data!);
  if (!rows.isEmpty) rows.note("These rows become sample data, which only the editor shows.");
  settings.reportRest("the table model");
  construction.reportRest("the table model");
}

export class Links {
  readonly objects: LayoutNode[] = [];
  /** What `data` holds, by name. */
  private readonly data = new Map<string, Source>();
  private readonly used = new Set<Source>();

  constructor(private readonly widgets: Widgets) {}

  /** `top` is the TopContainer, if the file has one. */
  resolve(top: Source | undefined): void {
    const data = top?.at("data");
    const simple = data?.at("simple").rest() ?? [];
    const complex =
      data
        ?.at("complex")
        .items()
        .map((it) => it.unwrapped()) ?? [];
    for (const item of simple) this.data.set(item.name, item);
    for (const item of complex) this.data.set(String(item.at("objectId").data), item);
    for (const item of complex) {
      if (classOf(item).endsWith(".form.RadioGroup")) this.addObject(item);
    }
    // Converting a component may find more of them.
    for (const component of this.widgets.components) this.attach(component);
    if (!top) return;

    for (const controller of top.at("controllers").items()) {
      if (this.fillList(controller)) continue;
      controller.note(`The controller ${describe(controller)} is not carried over.`);
    }
    top
      .at("bindings")
      .items()
      .forEach((binding) => this.bind(binding));
    for (const event of top.at("events").items()) {
      const [name, source] = [event.at("eventName").data, event.at("sourceId").data];
      event.note(`The listener for ${quote(name)} on ${quote(source)} is not carried over.`);
    }
    for (const item of [...simple, ...complex].filter((it) => !this.used.has(it))) {
      item.note(
        `The data ${classOf(item) ? describe(item) : quote(item.name)} is not carried over.`,
      );
    }
    reportScripts(top);
    data?.reportRest("data");
    for (const key of ["objectId", "type"]) top.at(key);
    top.reportRest("the TopContainer");
  }

  private addObject(source: Source): ImportedNode {
    const node = this.widgets.convert(source);
    this.used.add(source);
    this.objects.push(node);
    return node;
  }

  private attach({ owner, property, source }: Component): void {
    const name = typeof source.data === "string" ? source.data : undefined;
    const object = name === undefined ? source.unwrapped() : this.data.get(name);
    const isModel = object && classFor(classOf(object)) === "qx.ui.table.model.Simple";
    if (isModel && property === "tableModel") {
      this.used.add(object);
      return foldTableModel(owner, object);
    }
    if (name === undefined) {
      if (!source.isEmpty) owner.properties[property] = this.widgets.convert(source);
      return;
    }
    const target =
      this.widgets.named.get(name) ?? (object && classOf(object) && this.addObject(object));
    if (target && target.id) owner.properties[property] = { ref: target.id };
    else source.note(`There is no object ${quote(name)}, so ${property} is left out.`);
  }

  /** A list controller on fixed data becomes the widget's items. */
  private fillList(controller: Source): boolean {
    const construction = controller.at("constructorSettings");
    const target = this.widgets.named.get(String(construction.at("target").data));
    const model = this.data.get(String(construction.at("model").data));
    const items = Array.isArray(model?.data) ? model : model?.at("constructorSettings").at("value");
    const isList = classOf(controller) === "blueprint.data.controller.List";
    if (!isList || !target || !LIST_WIDGET.test(target.class!) || !Array.isArray(items?.data)) {
      return false;
    }
    const paths = {
      label: construction.at("labelPath").text ?? "label",
      icon: controller.at("qxSettings").at("iconPath").text,
      model: "value",
    };
    const children = items.items().map((item) => {
      const properties: Record<string, Value> = {};
      for (const [name, path] of Object.entries(paths)) {
        const data = isRecord(item.data)
          ? path && item.at(path).data
          : name === "icon"
            ? undefined
            : item.data;
        if (isScalar(data)) properties[name] = valueOf(name === "label" ? String(data) : data);
      }
      return createNode({ class: "qx.ui.form.ListItem", properties });
    });
    target.children = [...(target.children ?? []), ...children];
    this.used.add(model!);
    controller.note(
      `The controller ${describe(controller)} becomes ${children.length} fixed items.`,
    );
    return true;
  }

  private bind(binding: Source): void {
    const [sourceId, path, targetId, property] = [
      "sourceId",
      "sourceProperty",
      "targetId",
      "targetProperty",
    ].map((key) => binding.at(key).text ?? "") as [string, string, string, string];
    const [source, target] = [sourceId, targetId].map((id) => this.widgets.named.get(id));
    const converts = binding.rest().some(({ data }) => data);
    const fits =
      !bindingPathFault(path) && !identifierFault(property) && !target?.bindings?.[property];
    if (source && target && fits && !converts) {
      target.bindings = { ...target.bindings, [property]: { ref: source.id, path } };
      return;
    }
    const reason = converts
      ? "it converts the value"
      : "it does not feed one property from a widget";
    binding.note(
      `The binding of ${targetId}.${property} to ${sourceId}.${path} is not carried over: ${reason}.`,
    );
  }
}
