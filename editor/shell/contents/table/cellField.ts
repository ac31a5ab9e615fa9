/** The field that moves over a table's headings and cells. Each changed cell is one step of undo. */
import { RefusedEdit } from "../../../document/edit";
import type { NodeKey } from "../../../document/layout";
import type { Point, TableCells } from "../../../stage/api";
import type { Artboard } from "../../canvas/artboard";
import { IS_MAC } from "../../commands/keys";
import { shortcutOf } from "../../commands/shortcutOf";
import { element } from "../../widgets/dom";
import { toast } from "../../widgets/toast";
import { LINE_BREAK } from "../captions";
import { keepPointerIn, onKey, onLeaving, type InPlaceNeeds } from "../inPlace";
import { cellActions, showCellMenu, type CellAction } from "./cellActions";
import { readerFor, textIn } from "./cellValues";
import { columnBeside, cursorAt, reachOf, rectAt, tabbed, within } from "./cursor";
import type { Cursor, Reach } from "./cursor";
import { isBlock, pasteCells } from "./pasteCells";
import { headingOf, HEADINGS, type Sheet } from "./sheet";
import { insertColumn, renameColumn, setCell } from "./sheetEdits";
import { changedLayout, currentSheet, selectedTable } from "./tables";

const HELP = "Tab and Enter move on. Right-click for rows and columns. Esc ends.";

function typedInto(sheet: Sheet, at: Cursor, text: string): Sheet {
  if (at.isNew) return insertColumn(sheet, at.column, text);
  if (at.row === HEADINGS) return renameColumn(sheet, at.column, text);
  return setCell(sheet, at, readerFor(sheet, at.column)(text));
}

export class CellField {
  private readonly input = document.createElement("input");
  private readonly box = element("cell-field", this.input);
  private readonly note = element("cell-note");
  /** Takes the clicks on the other cells. */
  private readonly cover = element("cell-cover");
  /** The selected table's key, and where in it the field is. Null while the field is closed. */
  private open: { readonly key: NodeKey; readonly at: Cursor } | null = null;
  /** The text that the cell has in the layout. */
  private stored = "";
  /** Where a run of Tab began. Enter goes back to that column. */
  private runStart: number | undefined;

  constructor(
    private readonly needs: InPlaceNeeds,
    private readonly board: Artboard,
    private readonly layer: HTMLElement,
  ) {
    const { input, box, cover, note } = this;
    input.spellcheck = false;
    note.role = "status";
    layer.classList.add("cell-layer");
    layer.append(cover, box, note);
    layer.hidden = true;
    keepPointerIn(layer);
    onKey(input, (event) => this.pressed(event));
    onLeaving(input, () => this.leave());
    input.addEventListener("input", () => {
      if (note.dataset.kind === "refusal") this.explain(null);
      needs.session.setPendingEdit(() => this.commit() || this.leave());
    });
    input.addEventListener("paste", (event) => this.paste(event));
    cover.addEventListener("mousedown", (event) => event.preventDefault());
    cover.addEventListener("pointerdown", (event) =>
      this.go(() => this.cursorAt(board.pointOf(event))),
    );
    layer.addEventListener("contextmenu", (event) => {
      event.preventDefault();
      this.showMenu(event);
    });
    for (const store of [needs.link.shown, needs.link.moved])
      store.watch(() => this.open && queueMicrotask(() => this.draw()));
  }

  /** Opens the field on the selected table: at a cursor, or at the cell under a point. */
  show(key: NodeKey, place: Cursor | Point): void {
    this.open = { key, at: { row: HEADINGS, column: 0 } };
    if (!this.cells) return this.close();
    this.runStart = undefined;
    this.moveTo("x" in place ? this.cursorAt(place) : place);
  }

  private get cells(): TableCells | null {
    const isShown = this.open && selectedTable(this.needs)?.key === this.open.key;
    return (isShown && this.needs.link.stage.value?.cellsOf(this.open!.key)) || null;
  }

  private get sheet(): Sheet {
    return currentSheet(this.needs, this.open!.key);
  }

  private get reach(): Reach {
    const { rows, rowsFault } = this.sheet;
    return reachOf(this.cells!, rowsFault ? HEADINGS : rows.length);
  }

  private get isChanged(): boolean {
    return this.input.value.trim() !== this.stored.trim();
  }

  private cursorAt(point: Point): Cursor {
    return cursorAt(this.cells!, this.reach, point);
  }

  private moveTo(at: Cursor): void {
    this.open = { key: this.open!.key, at };
    this.input.value = this.stored = "";
    this.layer.hidden = false;
    this.explain(null);
    this.input.focus({ preventScroll: true });
    this.input.select();
  }

  /** Follows the table through edits, undo, zoom and scrolling. What is being typed stays. */
  private draw(): void {
    const { needs, board, input } = this;
    if (!this.open) return;
    if (!this.cells) return this.leave();
    const { key } = this.open;
    const at = within(this.reach, this.open.at);
    this.open = { key, at };
    if (!at.isNew) needs.link.stage.value!.scrollToCell(key, Math.max(0, at.row), at.column);
    const { sheet } = this;
    const text = at.isNew ? "" : textIn(sheet, at);
    if (!this.isChanged && text !== this.stored) {
      input.value = this.stored = text;
      input.select();
    }
    const isHeading = at.row === HEADINGS;
    input.placeholder = at.isNew ? "New column" : at.row === sheet.rows.length ? "New row" : "";
    input.ariaLabel = isHeading
      ? `Heading of ${at.isNew ? "new " : ""}column ${at.column + 1}`
      : `${headingOf(sheet.columns[at.column]!)}, row ${at.row + 1}`;
    const cells = this.cells!;
    const { body } = cells;
    const top = cells.header?.top ?? body.top;
    const whole = { ...body, top, height: body.top + body.height - top };
    const rect = rectAt(cells, at);
    this.cover.style.cssText = board.shape("", whole).style.cssText;
    this.box.style.cssText = board.shape("", rect).style.cssText;
    // The table's foot may be out of sight, which matters only for a refusal.
    const above = this.note.dataset.kind === "refusal" ? rect : whole;
    const under = board.shape("", { ...above, top: above.top + above.height }).style;
    Object.assign(this.note.style, { left: under.left, top: under.top });
  }

  private explain(refusal: string | null): void {
    this.note.textContent = refusal ?? HELP;
    this.note.dataset.kind = refusal ? "refusal" : "help";
    this.input.ariaInvalid = String(!!refusal);
    this.draw();
  }

  /** Gives false, and shows why, if the cell does not take the text. */
  private commit(): boolean {
    const { needs, input, open } = this;
    if (!open || !this.isChanged) return true;
    const { key, at } = open;
    const text = input.value.trim().replaceAll(LINE_BREAK, "\n");
    needs.session.setPendingEdit(null);
    try {
      const layout = changedLayout(needs, key, (sheet) => typedInto(sheet, at, text));
      this.stored = input.value;
      this.open = { key, at: { row: at.row, column: at.column } };
      return needs.edit(at.row === HEADINGS ? "heading" : "cell", () => layout);
    } catch (error) {
      if (!(error instanceof RefusedEdit)) throw error;
      this.explain(error.message);
      return false;
    }
  }

  private close(): void {
    if (!this.open) return;
    const hasFocus = document.activeElement === this.input;
    this.open = null;
    this.needs.session.setPendingEdit(null);
    if (hasFocus) this.needs.focusCanvas();
    this.layer.hidden = true;
  }

  /** The field cannot stay to show a refusal, so a message does. */
  private leave(): void {
    if (this.cells && !this.commit()) toast("warning", this.note.textContent!);
    this.close();
  }

  /** `next` is asked once the text is in the layout, which may have added a row or a column. */
  private go(next: (at: Cursor) => Cursor, runStart?: number): void {
    if (!this.commit() || !this.cells) return;
    this.runStart = runStart;
    this.moveTo(next(this.open!.at));
  }

  private actions(): CellAction[][] {
    return cellActions(this.needs, this.open!.key, this.cells!, this.open!.at);
  }

  private showMenu(at: Parameters<typeof showCellMenu>[1]): void {
    if (!this.commit() || !this.cells) return;
    const { key } = this.open!;
    showCellMenu(this.actions(), at, (next) => this.show(key, next));
  }

  private paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!this.open || !isBlock(text)) return;
    event.preventDefault();
    const { key, at } = this.open;
    this.input.value = this.stored;
    this.open = { key, at: { row: at.row, column: at.column } };
    pasteCells(this.needs, key, text, at);
  }

  /** Enter in the empty row under the last ends the typing, as it ends a list in a text. */
  private enter(at: Cursor): void {
    const column = this.runStart ?? at.column;
    if (at.row === this.reach.lastRow && !this.isChanged) this.close();
    else this.go(({ row }) => ({ row: row + 1, column }));
  }

  /** Left and right belong to the text, until the caret is at its end. */
  private stepAside(step: 1 | -1): boolean {
    const { selectionStart, selectionEnd, value } = this.input;
    const edge = step > 0 ? value.length : 0;
    if (selectionStart !== edge || selectionEnd !== edge) return false;
    this.go((at) => {
      const column = columnBeside(this.reach, at, step);
      return column === undefined ? at : { row: at.row, column };
    });
    return true;
  }

  private pressed(event: KeyboardEvent): boolean {
    const { session } = this.needs;
    if (!this.cells || qx.ui.menu.Manager.getInstance().getActiveMenu()) return false;
    const { at } = this.open!;
    const shortcut = shortcutOf(event, IS_MAC, true);
    const { left, bottom } = this.box.getBoundingClientRect();
    const down = (step: number) => (): void =>
      this.go(({ row, column }) => ({ row: row + step, column }));
    const menu = (): void => this.showMenu({ clientX: left, clientY: bottom });
    const keys: Record<string, (() => unknown) | false> = {
      Escape: () => this.close(),
      "Mod+Enter": () => this.commit() && this.close(),
      Enter: () => this.enter(at),
      "Shift+Enter": down(-1),
      ArrowUp: down(-1),
      ArrowDown: down(1),
      Tab: () =>
        this.go((it) => tabbed(this.reach, it, 1), Math.min(this.runStart ?? at.column, at.column)),
      "Shift+Tab": () => this.go((it) => tabbed(this.reach, it, -1)),
      "Shift+F10": menu,
      ContextMenu: menu,
      // While there is typing to undo, these are the field's own.
      "Mod+Z": !this.isChanged && (() => session.undo()),
      "Mod+Shift+Z": !this.isChanged && (() => session.redo()),
      "Mod+Y": !this.isChanged && (() => session.redo()),
    };
    if (shortcut === "ArrowLeft") return this.stepAside(-1);
    if (shortcut === "ArrowRight") return this.stepAside(1);
    const run = shortcut && keys[shortcut];
    if (run) run();
    // The browser would leave the page on some of these, even where no action has them.
    else if (shortcut && /^Alt\+(Shift\+)?Arrow/.test(shortcut)) {
      this.go(
        (it) =>
          this.actions()
            .flat()
            .find(({ keys }) => keys === shortcut)
            ?.run() ?? it,
      );
    } else return false;
    return true;
  }
}
