/** The Data panel: the sample as a tree, to edit and to drag from. */
import type { JsonPath } from "../../document/fault";
import type { Commands } from "../commands/commands";
import { displayKeys, IS_MAC } from "../commands/keys";
import { shortcutOf } from "../commands/shortcutOf";
import type { DragNodes } from "../drag/dragNodes";
import type { Icon } from "../theme/icons";
import { button, column, row, stretch, tool } from "../widgets/controls";
import { isDialogOpen } from "../widgets/dialog";
import { isTyping } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { focusNow } from "../widgets/picker";
import { INDENT, ROW_HEIGHT, RowList } from "../widgets/rowList";
import { showError } from "../widgets/toast";
import { datumAt, isValue, wholeSample, type Datum } from "./datum";
import { bindDatum, bindingOnto, draggedDatum, insertDatum, warnIfUnbindable } from "./dropData";
import type { DropNeeds } from "./dropData";
import { askForData } from "./pasteDialog";
import { editRow } from "./rowEditor";
import { viewOf } from "./rowView";
import { addPart, editableText, removeDatum, renameKey, setRequired } from "./sampleEdits";
import { setSampleValue, typedValue } from "./sampleEdits";
import { SampleTree } from "./sampleTree";

export interface DataPanelNeeds extends DropNeeds {
  readonly commands: Commands;
  readonly dragNodes: DragNodes;
  readonly focusCanvas: () => void;
}

interface Action {
  readonly title: string;
  readonly icon: Icon;
  readonly keys?: readonly string[];
  readonly enabled: boolean;
  run(): void;
}

const EMPTY = "No sample data yet.\nPaste JSON, a JSON Schema or rows from a spreadsheet.";

export class DataPanel {
  readonly widget: qx.ui.core.Widget;
  private readonly tree = new SampleTree();
  private readonly list: RowList<Datum> = new RowList<Datum>({
    name: "Sample data",
    role: "tree",
    view: (datum) => viewOf(datum, this.tree.isOpen(datum)),
    isSelected: (datum) => datum === this.tree.current,
    toggle: (datum) => this.toggle(datum),
    press: (datum, event) => {
      this.moveTo(this.tree.rows.indexOf(datum));
      this.needs.dragNodes(event, () => draggedDatum(this.needs, this.fresh(datum)));
    },
    doubleClick: (datum) => (isValue(datum) ? this.editValue() : this.toggle(datum)),
    menu: (datum, event) => {
      this.moveTo(this.tree.rows.indexOf(datum));
      this.openMenu(datum, event);
    },
    key: (event) => !isTyping(event.target) && this.pressed(shortcutOf(event, IS_MAC, false) ?? ""),
  });

  constructor(private readonly needs: DataPanelNeeds) {
    const paste = button("Paste data…", () => this.paste());
    const add = tool("plus", "Add a value", () => this.add(), true);
    const header = row(4, paste, stretch(), add).set({ margin: [6, 8] });
    this.widget = column(0, header, [this.list.widget, 1]);
    // While the panel is hidden, an edit of the layout costs it nothing.
    this.widget.addListener("appear", () => this.refresh());
    needs.session.state.watch(({ history }, before) => {
      if (history.layout !== before.history.layout && this.widget.isSeeable()) this.refresh();
    });
    for (const type of ["paste", "copy", "cut"] as const)
      document.addEventListener(type, (event) => this.useClipboard(event), { capture: true });
  }

  focus(): void {
    this.refresh();
    focusNow(this.list.widget);
  }

  paste(text?: string): void {
    askForData(this.needs, text)
      .then((name) => {
        if (name === undefined) return;
        this.refresh(name ? [name] : []);
        this.focus();
      })
      .catch(showError);
  }

  /** While the panel has the focus, the clipboard is for data and not for widgets. */
  private useClipboard(event: ClipboardEvent): void {
    const focused = document.activeElement;
    const isInside = this.widget.getContentElement().getDomElement()?.contains(focused);
    if (!isInside || isTyping(focused) || isDialogOpen()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const { current } = this.tree;
    if (event.type === "paste") return this.paste(event.clipboardData?.getData("text/plain"));
    if (!current) return;
    event.clipboardData?.setData("text/plain", JSON.stringify(current.value ?? null, null, 2));
    if (event.type === "cut") this.remove(current);
  }

  private fresh({ steps }: Datum): Datum {
    return datumAt(this.needs.session.layout, steps);
  }

  private refresh(wanted?: JsonPath): void {
    this.tree.show(this.needs.session.layout, wanted);
    this.list.setItems(this.tree.rows, ["database", EMPTY]);
    if (wanted) this.list.scrollTo(this.tree.index);
  }

  private moveTo(index: number): void {
    if (!this.tree.rows[index]) return;
    this.tree.index = index;
    this.list.draw();
    this.list.scrollTo(index);
  }

  private toggle(datum: Datum): void {
    this.tree.setOpen(datum.steps, !this.tree.isOpen(datum));
    this.refresh();
  }

  private remove(datum: Datum): void {
    this.needs.edit("remove data", (layout) => removeDatum(layout, datum));
  }

  private type(
    name: string,
    text: string,
    commit: (text: string) => void,
    next?: () => void,
  ): void {
    const { index, current } = this.tree;
    const indent = 36 + current!.steps.length * INDENT;
    const left = Math.min(120, name === "Name" ? indent : indent + current!.name.length * 6.5 + 10);
    const done = (isAccepted: boolean): void => {
      this.focus();
      if (isAccepted) next?.();
    };
    editRow(this.needs.session, this.list.sheet, { name, text, index, left, commit, done });
  }

  private editValue(): void {
    const datum = this.tree.current!;
    this.type("Value", editableText(datum), (text) =>
      this.needs.edit("sample value", (it) =>
        setSampleValue(it, datum.steps, typedValue(datum, text)),
      ),
    );
  }

  private rename(next?: () => void): void {
    const datum = this.tree.current!;
    const owner = this.tree.ownerOf(datum)!;
    const commit = (text: string): void => {
      const name = text.trim();
      if (this.needs.edit("rename data", (layout) => renameKey(layout, owner, datum, name)))
        this.refresh([...owner.steps, name]);
    };
    this.type("Name", datum.name, commit, next);
  }

  /** Into the current object or list, or else beside the current value. */
  private add(): void {
    const { session } = this.needs;
    session.commitPendingEdit();
    const { current = wholeSample(session.layout) } = this.tree;
    const owner = isValue(current) ? this.tree.ownerOf(current)! : current;
    const { layout, steps } = addPart(session.layout, owner);
    this.needs.edit("add data", () => layout);
    this.refresh(steps);
    this.focus();
    if (owner.kind === "object") this.rename(() => this.editValue());
    else if (isValue(this.tree.current!)) this.editValue();
  }

  private get rowEnd(): { clientX: number; clientY: number } {
    const { right, top } = this.list.sheet.getBoundingClientRect();
    return { clientX: right, clientY: top + this.tree.index * ROW_HEIGHT };
  }

  private actions(datum: Datum): Action[][] {
    const { needs } = this;
    const { selectedNode } = needs.session;
    const onto = selectedNode && bindingOnto(needs, datum, selectedNode);
    const isKey = typeof datum.steps.at(-1) === "string";
    const action = (
      title: string,
      icon: Icon,
      keys: string[],
      run: () => unknown,
      enabled = true,
    ): Action => ({ title, icon, keys, run, enabled });
    const insert = (): unknown => warnIfUnbindable(datum) || insertDatum(needs, datum, this.rowEnd);
    const bind = (): unknown => warnIfUnbindable(datum) || bindDatum(needs, datum, onto!);
    const require = (): unknown =>
      this.needs.edit("required", (layout) => setRequired(layout, datum, !datum.isRequired));
    const canRequire = isKey && isValue(datum) && datum.kind !== "boolean";
    return [
      [
        action("Insert at the selection", "square-plus", ["Enter"], insert),
        action("Bind the selected widget", "zap", ["Shift+Enter"], bind, !!onto),
      ],
      [
        action("Edit the value", "pencil", ["F2"], () => this.editValue(), isValue(datum)),
        action("Rename", "text-cursor-input", ["Shift+F2"], () => this.rename(), isKey),
        action(
          datum.isRequired ? "Make optional" : "Make required",
          "asterisk",
          ["*"],
          require,
          canRequire,
        ),
      ],
      [
        action(datum.kind === "list" ? "Add an item" : "Add a value", "plus", ["+", "Insert"], () =>
          this.add(),
        ),
        action("Delete", "trash-2", ["Delete", "Backspace"], () => this.remove(datum)),
      ],
    ];
  }

  private openMenu(datum: Datum, at: Parameters<typeof showMenu>[1]): void {
    const groups = this.actions(datum).map((group) =>
      group.map((it) => ({ ...it, keys: displayKeys(it.keys?.[0]) })),
    );
    showMenu(groups, at);
  }

  /** A key of the panel never reaches the canvas, even where it does nothing. */
  private pressed(key: string): boolean {
    if (qx.ui.menu.Manager.getInstance().getActiveMenu()) return false;
    const { current, index, rows } = this.tree;
    const last = rows.length - 1;
    const next = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: last }[key];
    if (key === "Escape") this.needs.focusCanvas();
    else if (next !== undefined) this.moveTo(next);
    else if (!current) {
      if (key === "+" || key === "Insert") this.add();
      else return /^(Delete|Backspace|Enter|F2|Arrow\w+)$/.test(key);
    } else if (key === "ArrowLeft" || key === "ArrowRight")
      this.fold(current, key === "ArrowRight");
    else if (key === "ContextMenu" || key === "Shift+F10") this.openMenu(current, this.rowEnd);
    else {
      const action = this.actions(current)
        .flat()
        .find(({ keys }) => keys?.includes(key));
      if (action?.enabled) action.run();
      return !!action;
    }
    return true;
  }

  /** Right opens a row and then enters it. Left closes it and then goes up. */
  private fold(datum: Datum, opens: boolean): void {
    const { tree } = this;
    if (!isValue(datum) && datum.steps.length && tree.isOpen(datum) !== opens) this.toggle(datum);
    else if (!opens) this.moveTo(tree.rows.indexOf(tree.ownerOf(datum) ?? datum));
    else if (!isValue(datum)) this.moveTo(tree.index + 1);
  }
}
