/** Connects the selected table to its heading grips and to the field for its cells. */
import type { NodeKey } from "../../../document/layout";
import type { Point } from "../../../stage/api";
import type { Artboard } from "../../canvas/artboard";
import type { Store } from "../../state/store";
import type { Tool } from "../../state/tool";
import { toast } from "../../widgets/toast";
import type { InPlaceNeeds } from "../inPlace";
import { cellActions, showCellMenu } from "./cellActions";
import { CellField } from "./cellField";
import { headingGrips } from "./headingGrips";
import { HEADINGS } from "./sheet";
import { FOREIGN_MODEL, hasOwnModel, selectedTable } from "./tables";
import "./table.css";

interface TablesNeeds extends InPlaceNeeds {
  readonly tool: Store<Tool>;
}

/** Gives the function that opens the field on the selected table. */
export function installTables(needs: TablesNeeds, board: Artboard): () => void {
  const { link, tool } = needs;
  const field = new CellField(needs, board, board.layer());
  const [layer, marks] = [board.layer(), board.layer()];

  const editCells = (point?: Point): void => {
    const table = selectedTable(needs)!;
    if (hasOwnModel(needs, table)) field.show(table.key, point ?? { row: HEADINGS, column: 0 });
    else toast("warning", FOREIGN_MODEL);
  };
  const showMenu = (key: NodeKey, column: number, event: MouseEvent): void => {
    const cells = link.stage.value!.cellsOf(key)!;
    const actions = cellActions(needs, key, cells, { row: HEADINGS, column });
    showCellMenu(actions, event, (next) => next.isNew && field.show(key, next));
  };

  // Grips that are drawn again between two clicks would lose the double click.
  let drawn = "";
  const draw = (): void => {
    const table = tool.value === "select" ? selectedTable(needs) : null;
    const cells = table && hasOwnModel(needs, table) && link.stage.value?.cellsOf(table.key);
    const wanted = cells ? JSON.stringify([table.key, cells, board.zoom.value]) : "";
    if (wanted === drawn) return;
    drawn = wanted;
    layer.replaceChildren();
    if (!cells) return;
    const { key } = table;
    const grips = { needs, board, marks, key, cells, showMenu: showMenu.bind(null, key) };
    layer.append(headingGrips(grips) ?? "");
  };
  for (const store of [link.shown, link.moved, tool]) store.watch(() => queueMicrotask(draw));

  board.overlay.addEventListener(
    "dblclick",
    (event) => {
      const table = tool.value === "select" && selectedTable(needs);
      const isInField = event.target instanceof HTMLInputElement;
      // A class that is built from a layout opens that instead.
      if (!table || isInField || link.stage.value?.layoutOf(table.key)) return;
      event.stopImmediatePropagation();
      editCells(board.pointOf(event));
    },
    { capture: true },
  );
  return () => editCells();
}
