/** Searches the palette, also by the names that widgets have in other tools. */
import { isNode, type LayoutNode } from "../../document/layout";
import { search } from "../widgets/search";
import type { PaletteEntry } from "./entries";

const OTHER_NAMES: Readonly<Record<string, string>> = {
  "basic.Image": "icon picture",
  "basic.Label": "text",
  "container.Composite": "frame panel",
  "core.Spacer": "spring stretch",
  "form.ComboBox": "dropdown",
  "form.SelectBox": "dropdown",
  "form.Spinner": "number spinbox",
  "form.TextField": "lineedit",
  "menu.Button": "menuitem action",
  "menu.Separator": "divider",
  "splitpane.Pane": "splitter",
  "tabview.TabView": "tabs",
  "toolbar.Separator": "divider",
  "window.Window": "dialog",
};

const packageOf = (className = ""): string => className.slice(0, className.lastIndexOf("."));

/** Of classes with one name, such as the four Buttons, the one that suits `selected` comes first. */
export function findEntries(
  entries: readonly PaletteEntry[],
  query: string,
  selected: LayoutNode | null,
): readonly PaletteEntry[] {
  const menu = selected?.properties?.menu;
  const home = packageOf(isNode(menu) ? menu.class : selected?.class);
  const found = search(entries, query, ({ label, className = "", detail, group }) => [
    label,
    className || detail,
    group,
    OTHER_NAMES[className.replace("qx.ui.", "")] ?? "",
  ]);
  const best = found.find((it) => it.label === found[0]!.label && packageOf(it.className) === home);
  return best ? [best, ...found.filter((it) => it !== best)] : found;
}
