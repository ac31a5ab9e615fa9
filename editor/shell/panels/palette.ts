/** The widgets that can be inserted: drag one, or double-click it, or search and press Enter. */
import { showBlockMenu, type BlockNeeds } from "../blocks/blockCommands";
import { loadEntry, nodeToDrag, placeEntry, type PlaceEntryNeeds } from "../blocks/placeEntry";
import type { PaletteEntry } from "../catalog/entries";
import { watchFailures } from "../properties/arguments/failures";
import { findEntries } from "../catalog/findEntries";
import type { Cargo, Dragged, DragNodes } from "../drag/dragNodes";
import type { Store } from "../state/store";
import { column, searchBox, textOf } from "../widgets/controls";
import { focusNow } from "../widgets/picker";
import { RowList, type RowView } from "../widgets/rowList";
import { showError } from "../widgets/toast";
import { inLines, paletteRows, type PaletteRow } from "./paletteRows";

interface PaletteNeeds extends PlaceEntryNeeds, BlockNeeds {
  readonly dragNodes: DragNodes;
}

/** Low enough that the blocks and the common widgets are in sight on a small screen. */
const ROW_HEIGHT = 22;

function viewOf(
  { heading, entry, depth, cell }: PaletteRow,
  isFound: boolean,
  failure = "",
): RowView {
  if (heading) {
    const { label, count, isOpen } = heading;
    return { label, style: "heading", depth, expanded: isOpen, aside: isOpen ? "" : `${count}` };
  }
  const hint = failure
    ? `The canvas could not build it: ${failure}`
    : "Drag it, or double-click to insert it.";
  return {
    label: entry.label,
    icon: entry.icon,
    detail: isFound || !(entry.className ?? cell?.side) ? entry.detail : "",
    depth: isFound || cell?.side ? undefined : depth,
    badges: failure ? ["triangle-alert"] : [],
    tip: `${entry.className ?? `${entry.label}: ${entry.detail}`}\n${hint}`,
  };
}

export function createPalette(
  needs: PaletteNeeds,
  palette: Store<readonly PaletteEntry[] | null>,
): qx.ui.core.Widget {
  const { library, focusCanvas, dragNodes, session, commands } = needs;
  const { box, input } = searchBox("Search widgets", "Search widgets  ( / )");
  const toggled = new Map<string, boolean>();
  const failures = watchFailures(needs, () => list.draw());
  const query = (): string => textOf(input).trim();
  let active = -1;

  const activate = (index: number): void => {
    active = index;
    list.draw();
    list.scrollTo(index);
  };
  const toggle = (item: PaletteRow): void => {
    if (!item.heading) return;
    const index = active < 0 ? active : list.items.indexOf(item);
    toggled.set(item.heading.id, !item.heading.isOpen);
    refresh();
    activate(index);
  };
  const clearSearch = (): void => {
    input.setValue("");
    refresh();
  };
  const leave = (): void => {
    clearSearch();
    focusCanvas();
  };
  const use = async ({ entry }: PaletteRow): Promise<void> => {
    if (entry && (await placeEntry(needs, entry))) clearSearch();
  };
  const dragged = (entry: PaletteEntry): Dragged => {
    const node = nodeToDrag(needs, entry);
    const drop: Cargo["drop"] = (to) => {
      if ("opening" in to) placeEntry(needs, entry, { node, to }).catch(showError);
    };
    return {
      nodes: [node],
      cargo: { title: entry.label, icon: entry.icon, onto: () => null, drop },
    };
  };

  const list: RowList<PaletteRow> = new RowList({
    name: "Widgets",
    rowHeight: ROW_HEIGHT,
    cellOf: (item) => item.cell,
    view: (item) => viewOf(item, !!query(), failures.get(item.entry?.className ?? "")),
    isSelected: (item) => item === list.items[active],
    toggle,
    press(item, event) {
      const { entry } = item;
      if (!entry) return toggle(item);
      active = list.items.indexOf(item);
      list.draw();
      void loadEntry(library, entry);
      dragNodes(event, () => dragged(entry));
    },
    menu: ({ entry }, event) => entry?.stored && showBlockMenu(needs, entry.stored, event),
    doubleClick: (item) => void use(item).catch(showError),
  });

  function refresh(): void {
    const entries = palette.value ?? [];
    active = query() ? 0 : -1;
    list.setItems(
      query()
        ? findEntries(entries, query(), session.selectedNode).map((entry) => ({ entry, depth: 0 }))
        : inLines(paletteRows(entries, toggled)),
      palette.value
        ? ["search-x", "No widget matches."]
        : ["loader", "The project's widgets are on their way."],
    );
  }

  /** Right opens a heading. Left closes it, or goes up to the heading above. */
  function fold(item: PaletteRow, opens: boolean): void {
    if (item.heading?.isOpen === !opens) return toggle(item);
    const isAbove = ({ heading, depth }: PaletteRow, index: number): boolean =>
      !!heading?.isOpen && index < active && depth < item.depth + Number(!item.heading);
    const above = list.items.findLastIndex(isAbove);
    if (!opens && above >= 0) activate(above);
  }

  palette.follow(refresh);

  input.addListener("input", () => {
    refresh();
    list.scrollTo(0);
  });
  input.addListener("keydown", (event) => {
    const key = event.getKeyIdentifier();
    const item = list.items[active];
    const step = { Up: -1, Down: 1, PageUp: -8, PageDown: 8 }[key];
    if (step) activate(Math.max(0, Math.min(list.items.length - 1, active + step)));
    else if (key === "Escape") leave();
    else if (key === "Enter" && item?.heading) toggle(item);
    else if (key === "Enter" && item) use(item).catch(showError);
    else if ((key === "Left" || key === "Right") && item && !query()) fold(item, key === "Right");
    else return;
    event.stop();
  });
  commands.add({
    id: "focus.palette",
    title: "Insert a widget…",
    icon: "plus",
    keys: ["/", "Mod+I"],
    run: () => focusNow(input),
  });

  return column(0, box.set({ margin: [6, 8] }), [list.widget, 1]);
}
