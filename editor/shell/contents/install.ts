/** Editing what a widget shows right where it stands: its text, its items or its cells. */
import type { LayoutNode } from "../../document/layout";
import type { Artboard } from "../canvas/artboard";
import { editableText, editText, type TextEditNeeds } from "../canvas/textEdit";
import type { Commands } from "../commands/commands";
import type { Store } from "../state/store";
import type { Tool } from "../state/tool";
import { holderAround } from "./items/holders";
import { editItems } from "./items/itemsBox";
import { hasOutline } from "./items/outline";
import { installTypeHere } from "./items/typeHere";
import { installTables } from "./table/install";
import { selectedTable } from "./table/tables";

interface ContentsNeeds extends TextEditNeeds {
  readonly commands: Commands;
  readonly tool: Store<Tool>;
}

/** Elsewhere, Enter belongs to the control that has the focus. */
function isOnLayout(board: Artboard): boolean {
  const focused = document.activeElement;
  if (!focused || focused.contains(board.scroller) || focused === board.scroller) return true;
  return !!focused.closest("[role=tree][aria-label=Hierarchy]");
}

export function installContents(needs: ContentsNeeds, board: Artboard): void {
  const { session, catalog, link, commands } = needs;
  const editCells = installTables(needs, board);
  const selected = (): LayoutNode | null =>
    link.preview.value || !link.stage.value ? null : session.selectedNode;
  const holder = (): LayoutNode | null => {
    const node = selected();
    if (!node) return null;
    return holderAround(catalog, session.layout, node) ?? (hasOutline(catalog, node) ? node : null);
  };
  const hasText = (): boolean => editableText(catalog, selected()) !== undefined;
  /** What the selected widget is mostly about. A button's label comes before its menu. */
  const usualEdit = (): (() => void) | null => {
    const node = selected();
    if (!node) return null;
    if (selectedTable(needs)) return editCells;
    const isList = hasOutline(catalog, node) && editableText(catalog, node) !== "label";
    if (isList) return () => editItems(needs, board, node);
    return hasText() ? () => editText(needs, board, node) : null;
  };
  const usual = {
    title: "Edit in place",
    icon: "pencil",
    unlisted: true,
    run: () => usualEdit()!(),
  } as const;

  commands.add(
    { ...usual, id: "canvas.editText", keys: ["F2"], enabled: () => !!usualEdit() },
    {
      ...usual,
      id: "canvas.enter",
      keys: ["Enter"],
      enabled: () => isOnLayout(board) && !!usualEdit(),
    },
    {
      id: "contents.text",
      title: "Edit text",
      icon: "pencil",
      keys: ["F2"],
      enabled: hasText,
      run: () => editText(needs, board, selected()!),
    },
    {
      id: "contents.items",
      title: "Edit items",
      icon: "list",
      keys: ["Shift+Enter"],
      enabled: () => !!holder(),
      run: () => editItems(needs, board, holder()!, selected()!),
    },
    {
      id: "contents.cells",
      title: "Edit headings and cells",
      icon: "table",
      keys: ["F2"],
      enabled: () => !!selectedTable(needs),
      run: editCells,
    },
  );
  installTypeHere(needs, board);
}
