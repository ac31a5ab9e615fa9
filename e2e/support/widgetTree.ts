import type { Frame, JSHandle, Page } from "@playwright/test";
import { readLayout } from "../../editor/document/read";
import { subtree, topPlaces } from "../../editor/document/tree";
import { installation } from "../../fileservice/settings/installation";
import { LayoutFolder } from "../../fileservice/files/layoutFolder";
import { readSettings } from "../../fileservice/settings/settings";

const folder = new LayoutFolder(readSettings(installation.root).layouts);

/** The texts of the example's layout files, by name. */
export const exampleLayouts: Record<string, string> = Object.fromEntries(
  folder.files().map((file) => [file.name, folder.load(file).text]),
);

export interface WidgetDescription {
  class: string;
  /** Every property that was set, by the layout or by a widget's own code. */
  values: Record<string, unknown>;
  layout?: unknown;
  layoutProperties: object;
  /** Relative to the parent; the root has only its size. Null for what is not shown. */
  bounds: object | null;
  /** The header texts and widths of a table. */
  columns?: unknown[];
  /** Child controls too. */
  children: WidgetDescription[];
}

/**
 * Describes a live widget and all in it as plain data, once qooxdoo has laid it out. `without` names
 * properties to leave out, such as those that only an application sets.
 */
export async function describeWidgets(
  root: JSHandle,
  without: string[] = [],
): Promise<WidgetDescription> {
  // As text, which crosses from the page many times faster than objects do.
  const text = await root.evaluate(async (root, without) => {
    // Images and tables ask for more passes.
    for (let pass = 0; pass < 3; pass++) {
      qx.ui.core.queue.Manager.flush();
      await document.fonts.ready;
      await new Promise(requestAnimationFrame);
    }
    const plain = (value, depth) => {
      if (value instanceof String) return String(value.translate?.() ?? value);
      if (value instanceof Date) return value.toISOString();
      if (Array.isArray(value)) return value.map((item) => plain(item, depth));
      if (typeof value === "function") return "function";
      if (!(value instanceof qx.core.Object)) return value;
      const isElsewhere = depth > 0 || value instanceof qx.ui.core.LayoutItem;
      return {
        class: value.classname,
        ...(!isElsewhere && { values: valuesOf(value, depth + 1) }),
      };
    };
    const valuesOf = (object, depth = 0) => {
      const names = qx.Class.getProperties(object.constructor).filter(
        (it) => !without.includes(it),
      );
      const set = names.filter(
        (name) => qx.util.PropertyUtil.getUserValue(object, name) !== undefined,
      );
      return Object.fromEntries(set.sort().map((name) => [name, plain(object.get(name), depth)]));
    };
    const describe = (item) => {
      const isWidget = item instanceof qx.ui.core.Widget;
      const { left, top, width, height } = item.getBounds() ?? {};
      const position = item === root ? {} : { left, top };
      const isShown = width !== undefined && (!isWidget || item.isSeeable());
      const columns = item.getTableColumnModel?.();
      return {
        class: item.classname,
        values: valuesOf(item),
        layout: plain((isWidget && item._getLayout()) || undefined, 0),
        layoutProperties: item === root ? {} : item.getLayoutProperties(),
        bounds: isShown ? { ...position, width, height } : null,
        columns: columns?.getVisibleColumns().map((index) => ({
          label: plain(item.getTableModel().getColumnName(index), 0),
          width: columns.getColumnWidth(index),
        })),
        children: isWidget ? item._getChildren().map(describe) : [],
      };
    };
    return JSON.stringify(describe(root));
  }, without);
  return JSON.parse(text);
}

/** Switches a running qooxdoo application. */
export function switchTo(page: Page | Frame, theme: string, locale: string): Promise<void> {
  return page.evaluate(
    ([theme, locale]) => {
      qx.theme.manager.Meta.getInstance().setTheme(qx.Theme.getByName(theme));
      qx.locale.Manager.getInstance().setLocale(locale);
    },
    [theme, locale],
  );
}

/** Builds an example layout through the Loader and shows it at 1060×720, with handlers that do nothing. */
export function showExample(page: Page | Frame, name: string): Promise<JSHandle> {
  const nodes = Object.values(exampleLayouts).flatMap((text) =>
    topPlaces(readLayout(text, name)).flatMap(({ node }) => subtree(node)),
  );
  const handlers = nodes.flatMap(({ events = {} }) => Object.values(events));
  // The model holds what the canvas shows: the value in the file, or else an empty one.
  const data = nodes.flatMap(({ class: className, properties, bindings = {} }) =>
    Object.entries(bindings)
      .filter(([, { ref }]) => ref === undefined)
      .map(([property, { path }]) => [
        path,
        properties?.[property] ?? (/CheckBox/.test(className) ? false : null),
      ]),
  );
  const { sample } = JSON.parse(exampleLayouts[name] ?? "{}");
  // Other paths lead through a scope or a list, and only a sample has those.
  const flat = Object.fromEntries(data.filter(([path]) => /^\w+$/.test(path)));
  return page.evaluateHandle(
    ([name, handlers, data]) => {
      const model = qx.data.marshal.Json.createModel(data);
      // As on the canvas, the sample's copy of an item stands for that item.
      if (data.selected) model.setSelected(model.getSuppliers().getItem(0));
      const root = qxlayout.Loader.getInstance().getLayout(name, {
        handlers: Object.fromEntries(handlers.map((handler) => [handler, () => {}])),
        model,
      });
      const holder = new qx.ui.container.Composite(new qx.ui.layout.Grow());
      holder.add(root);
      holder.setUserBounds(0, 0, 1060, 720);
      qx.core.Init.getApplication().getRoot().add(holder);
      return root;
    },
    [name, handlers, sample ?? flat],
  );
}
