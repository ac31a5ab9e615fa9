/** The widgets that can be inserted: drag one, or double-click it, or search and press Enter. */
import type { PaletteEntry } from "../catalog/entries";
import { findEntries } from "../catalog/findEntries";
import type { Commands } from "../commands/commands";
import type { DragNodes } from "../drag/dragNodes";
import type { Insert } from "../placing/insert";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import { column, searchBox, textOf } from "../widgets/controls";
import { focusNow } from "../widgets/picker";
import { RowList, type RowView } from "../widgets/rowList";
import { showError } from "../widgets/toast";

interface PaletteNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly commands: Commands;
  readonly insert: Insert;
  readonly dragNodes: DragNodes;
  readonly focusCanvas: () => void;
}

/** A string is a group's heading. */
type Item = PaletteEntry | string;

export function createPalette(
  needs: PaletteNeeds,
  palette: Store<readonly PaletteEntry[] | null>,
): qx.ui.core.Widget {
  const { library, insert, focusCanvas, dragNodes, session, commands } = needs;
  const { box, input } = searchBox("Search widgets", "Search widgets  ( / )");
  const closed = new Set<string>();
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
    if (item.include) await library.require([item.include]);
    if (!insert("insert", [item.create()])) return;
    input.setValue("");
    refresh();
    focusCanvas();
  };

  const list: RowList<Item> = new RowList({
    name: "Widgets",
    view,
    isSelected: (item) => item === active,
    toggle,
    press(item, event) {
      if (typeof item === "string") return toggle(item);
      activate(item);
      if (item.include) void library.require([item.include]);
      dragNodes(event, () => ({ nodes: [item.create()] }));
    },
    doubleClick: (item) => void use(item).catch(showError),
  });

  function refresh(): void {
    const entries = palette.value ?? [];
    const query = textOf(input).trim();
    const found = findEntries(entries, query, session.selectedNode);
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
      palette.value
        ? ["search-x", "No widget matches."]
        : ["loader", "The project's widgets are on their way."],
    );
  }

  palette.follow(refresh);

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
      focusCanvas();
    } else return;
    event.stop();
  });
  commands.add({
    id: "focus.palette",
    title: "Insert a widget…",
    icon: "plus",
    keys: ["/", "Mod+I"],
    run: () => focusNow(input),
  });

  return column(0, box.set({ margin: [8, 8, 6, 8] }), [list.widget, 1]);
}
