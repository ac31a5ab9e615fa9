/** The widgets that can be inserted: drag one, or double-click it, or search and press Enter. */
import { paletteEntries, type PaletteEntry } from "../catalog/entries";
import { findEntries } from "../catalog/finding";
import { dragNodes } from "../drag/dragNodes";
import type { Editor } from "../editor";
import { insert } from "../placing/place";
import { column, searchBox, textOf } from "../widgets/controls";
import { focusNow } from "../widgets/picker";
import { RowList, type RowView } from "../widgets/rowList";
import { showError } from "../widgets/toast";

/** A string is a group's heading. */
type Item = PaletteEntry | string;

export function createPalette(editor: Editor): qx.ui.core.Widget {
  const { box, input } = searchBox("Search widgets", "Search widgets  ( / )");
  const closed = new Set<string>();
  let entries: readonly PaletteEntry[] = [];
  let active: Item | undefined;

  const view = (item: Item): RowView =>
    typeof item === "string"
      ? { label: item, style: "heading", depth: 0, expanded: !closed.has(item) }
      : {
          label: item.label,
          icon: item.icon,
          detail: textOf(input) || !item.className ? item.detail : "",
          depth: textOf(input) ? undefined : 0,
          tip: `${item.className ?? item.label}\nDrag it, or double-click to insert it.`,
        };
  const toggle = (item: Item): void => {
    if (typeof item !== "string") return;
    if (!closed.delete(item)) closed.add(item);
    refresh();
  };
  const activate = (item: Item | undefined): void => {
    active = item;
    list.draw();
  };
  const use = async (item: Item | undefined): Promise<void> => {
    if (typeof item !== "object") return;
    if (item.include) await editor.library.require([item.include]);
    if (!insert(editor, "insert", [item.create()])) return;
    input.setValue("");
    refresh();
    editor.focusCanvas();
  };

  const list: RowList<Item> = new RowList({
    name: "Widgets",
    view,
    isSelected: (item) => item === active,
    toggle,
    press(item, event) {
      if (typeof item === "string") return toggle(item);
      activate(item);
      if (item.include) void editor.library.require([item.include]);
      dragNodes(editor, event, () => ({ nodes: [item.create()] }));
    },
    doubleClick: (item) => void use(item).catch(showError),
  });

  function refresh(): void {
    const query = textOf(input).trim();
    const found = findEntries(entries, query, editor.session.selectedNode);
    const groups = [...new Set(entries.map(({ group }) => group))];
    const items = query
      ? found
      : groups.flatMap((group) => [
          group,
          ...(closed.has(group) ? [] : entries.filter((it) => it.group === group)),
        ]);
    active = query ? found[0] : undefined;
    list.setItems(
      items,
      editor.stage
        ? ["search-x", "No widget matches."]
        : ["loader", "The project's widgets are on their way."],
    );
  }

  const reload = (): void => {
    entries = paletteEntries(editor);
    refresh();
  };
  editor.link.stage.follow(reload);
  editor.library.names.watch(reload);
  editor.session.state.watch((now, before) => now.origin?.name !== before.origin?.name && reload());

  input.addListener("input", () => {
    refresh();
    list.scrollTo(0);
  });
  input.addListener("keydown", (event) => {
    const key = event.getKeyIdentifier();
    if (key === "Up" || key === "Down") {
      const choices = list.items.filter((item) => typeof item !== "string");
      activate(
        choices[choices.findIndex((it) => it === active) + (key === "Up" ? -1 : 1)] ?? active,
      );
      list.scrollTo(active ? list.items.indexOf(active) : 0);
    } else if (key === "Enter") {
      use(active).catch(showError);
    } else if (key === "Escape") {
      input.setValue("");
      refresh();
      editor.focusCanvas();
    } else return;
    event.stop();
  });
  editor.commands.add({
    id: "focus.palette",
    title: "Insert a widget…",
    icon: "plus",
    keys: ["/", "Mod+I"],
    run: () => focusNow(input),
  });

  return column(0, box.set({ margin: [8, 8, 6, 8] }), [list.widget, 1]);
}
