/** A list or tree of any length: only the rows in view have elements. */
import { iconElement, type Icon } from "../theme/icons";
import { element, emptyState, hosting, withElement } from "./dom";
import "./rowList.css";

export const ROW_HEIGHT = 26;
export const INDENT = 14;

/** An icon button at a row's end. It shows while it is on, and while the pointer is on the row. */
export interface RowToggle {
  readonly title: string;
  readonly tip: string;
  readonly icon: Icon;
  readonly isOn: boolean;
}

export interface RowView {
  readonly label: string;
  readonly icon?: Icon;
  /** Quiet text after the label. */
  readonly detail?: string;
  /** Quiet text at the far end. */
  readonly aside?: string;
  /** The label of a button at the far end, which calls `act`. */
  readonly action?: string;
  readonly badges?: readonly Icon[];
  readonly toggles?: readonly RowToggle[];
  readonly tip?: string;
  readonly depth?: number;
  /** Undefined for a row that cannot be opened. */
  readonly expanded?: boolean;
  readonly style?: "heading" | "code" | "quiet" | "fault";
  /** CSS for a small sample box, or for the label. */
  readonly swatch?: Readonly<Record<string, string>>;
  readonly labelCss?: Readonly<Record<string, string>>;
  readonly image?: string;
}

/** Where a row stands. With a side, it takes half of its line. */
export interface RowCell {
  readonly line: number;
  readonly side?: "left" | "right";
}

export interface RowListOptions<T> {
  readonly name: string;
  readonly role?: "tree" | "listbox";
  readonly rowHeight?: number;
  /** By default each item has a line of its own. */
  cellOf?(item: T): RowCell | undefined;
  view(item: T): RowView;
  isSelected(item: T): boolean;
  press?(item: T, event: PointerEvent): void;
  click?(item: T): void;
  doubleClick?(item: T): void;
  toggle?(item: T): void;
  act?(item: T): void;
  /** A press on one of the row's `toggles`. */
  flip?(item: T, index: number): void;
  hover?(item: T | undefined): void;
  menu?(item: T, event: MouseEvent): void;
  /** Returns true if it used the key. */
  key?(event: KeyboardEvent): boolean;
}

function styledBy(target: HTMLElement, css: RowView["swatch"] = {}): HTMLElement {
  for (const [name, value] of Object.entries(css)) target.style.setProperty(name, value);
  return target;
}

function toggleButton({ title, tip, icon, isOn }: RowToggle): HTMLElement {
  const button = iconElement(icon);
  // As an attribute, the glyph stays out of the row's text.
  button.dataset.glyph = button.textContent ?? "";
  const state = { role: "button", ariaHidden: null, ariaLabel: title, ariaPressed: String(isOn) };
  return Object.assign(button, { ...state, title: tip, textContent: "" });
}

function fill(row: HTMLElement, view: RowView): void {
  const { depth, expanded } = view;
  const twisty =
    expanded === undefined ? [] : [iconElement(expanded ? "chevron-down" : "chevron-right")];
  const parts = [
    depth !== undefined && element("twisty", ...twisty),
    view.icon && iconElement(view.icon),
    view.swatch && element("swatch", styledBy(element(""), view.swatch)),
    view.image && Object.assign(new Image(), { src: view.image, alt: "" }),
    styledBy(element("label", view.label), view.labelCss),
    element("detail", view.detail ?? ""),
    ...(view.badges ?? []).map(iconElement),
    view.aside && element("aside", view.aside),
    view.action && Object.assign(element("action", view.action), { role: "button" }),
    view.toggles && element("toggles", ...view.toggles.map(toggleButton)),
  ];
  row.replaceChildren(...parts.filter((part) => part instanceof HTMLElement));
  row.className = `row ${view.style ?? ""}`;
  row.title = view.tip ?? "";
  row.ariaLabel = view.label;
  row.ariaExpanded = expanded === undefined ? null : String(expanded);
  row.ariaLevel = depth === undefined ? null : String(depth + 1);
  row.style.paddingLeft = depth === undefined ? "" : `${2 + depth * INDENT}px`;
}

export class RowList<T> {
  readonly widget: qx.ui.core.Widget;
  /** As tall as all rows together. Markers can be put in it. */
  readonly sheet = element("sheet");
  readonly scroller = element("row-list", this.sheet);
  items: readonly T[] = [];
  private readonly drawn = new Map<number, { row: HTMLElement; signature: string }>();
  private notice: HTMLElement | null = null;
  /** Kept here, because reading them from the element would force a layout on every edit. */
  private view = { top: 0, height: 0 };

  constructor(private readonly options: RowListOptions<T>) {
    const { scroller } = this;
    this.widget = hosting(scroller).set({ focusable: !!options.key, minHeight: 0 });
    const role = options.role ?? "listbox";
    this.widget.getContentElement().setAttributes({ role, "aria-label": options.name });
    this.widget.addListener("resize", () => this.scrolled());
    this.widget.addListener("appear", () => this.scrolled());
    scroller.tabIndex = -1;
    this.sheet.style.setProperty("--row-height", `${this.rowHeight}px`);
    scroller.addEventListener("scroll", () => this.scrolled());

    const on = <Type extends "pointerdown" | "click" | "dblclick" | "contextmenu">(
      type: Type,
      use: (item: T, event: HTMLElementEventMap[Type], onTwisty: boolean) => void,
    ): void =>
      this.sheet.addEventListener(type, (event) => {
        const item = this.itemAt(event);
        const onTwisty = event.target instanceof Element && !!event.target.closest(".twisty .icon");
        const buttons = event.target instanceof Element && event.target.closest(".toggles");
        if (item !== undefined && buttons && type !== "contextmenu") {
          const index = [...buttons.children].findIndex((it) => it === event.target);
          if (type === "click" && index >= 0) options.flip?.(item, index);
        } else if (item !== undefined) use(item, event, onTwisty);
      });
    on("pointerdown", (item, event, onTwisty) => {
      if (event.button !== 0) return;
      if (onTwisty) options.toggle?.(item);
      else options.press?.(item, event);
    });
    on("click", (item, { target }, onTwisty) => {
      if (target instanceof Element && target.closest(".action")) options.act?.(item);
      else if (!onTwisty) options.click?.(item);
    });
    on("dblclick", (item, _, onTwisty) => onTwisty || options.doubleClick?.(item));
    on("contextmenu", (item, event) => options.menu?.(item, event));
    this.sheet.addEventListener("pointermove", (event) => options.hover?.(this.itemAt(event)));
    this.sheet.addEventListener("pointerleave", () => options.hover?.(undefined));
    withElement(this.widget, (host) =>
      host.addEventListener("keydown", (event) => {
        if (options.key?.(event)) event.preventDefault();
      }),
    );
  }

  /** `empty` shows in place of no items. */
  setItems(items: readonly T[], empty?: readonly [Icon, string]): void {
    this.items = items;
    // The last line may be that of the left side, whose items come first.
    const lines = this.options.cellOf
      ? items.reduce((most, _, index) => Math.max(most, this.cellAt(index).line + 1), 0)
      : items.length;
    this.sheet.style.height = `${lines * this.rowHeight}px`;
    this.notice?.remove();
    this.notice = !items.length && empty ? emptyState(...empty) : null;
    if (this.notice) this.scroller.append(this.notice);
    const top = Math.max(0, Math.min(this.view.top, lines * this.rowHeight - this.view.height));
    this.view = { ...this.view, top };
    this.draw();
  }

  /** The row under a pointer, with the fraction of its height. */
  positionAt(clientY: number): number {
    return (clientY - this.sheet.getBoundingClientRect().top) / this.rowHeight;
  }

  scrollTo(index: number): void {
    const { top, height } = this.view;
    const start = this.cellAt(index).line * this.rowHeight;
    const wanted = Math.min(start, Math.max(top, start + this.rowHeight + 4 - height));
    if (index < 0 || !height || wanted === top) return;
    this.view = { top: wanted, height };
    this.draw();
    this.scroller.scrollTop = wanted;
  }

  private get rowHeight(): number {
    return this.options.rowHeight ?? ROW_HEIGHT;
  }

  private cellAt(index: number): RowCell {
    const item = this.items[index];
    return (item !== undefined && this.options.cellOf?.(item)) || { line: index };
  }

  /** The indexes of the items on the lines from `first` up to `end`. */
  private indexesOn(first: number, end: number): number[] {
    const [from, to] = this.options.cellOf ? [0, Infinity] : [Math.max(0, first), end];
    const length = Math.min(this.items.length, to) - from;
    return Array.from({ length }, (_, offset) => from + offset).filter((index) => {
      const { line } = this.cellAt(index);
      return line >= first && line < end;
    });
  }

  private itemAt({ clientX, clientY }: MouseEvent): T | undefined {
    const line = Math.floor(this.positionAt(clientY));
    const { left, width } = this.sheet.getBoundingClientRect();
    const side = clientX < left + width / 2 ? "left" : "right";
    const index = this.indexesOn(line, line + 1).find(
      (it) => (this.cellAt(it).side ?? side) === side,
    );
    return this.items[index ?? -1];
  }

  private scrolled(): void {
    this.view = { top: this.scroller.scrollTop, height: this.widget.getBounds()?.height ?? 0 };
    this.draw();
  }

  draw(): void {
    const first = Math.floor(this.view.top / this.rowHeight);
    const shown = this.indexesOn(first, first + Math.ceil(this.view.height / this.rowHeight) + 2);
    for (const [index, { row }] of this.drawn) {
      if (shown.includes(index)) continue;
      row.remove();
      this.drawn.delete(index);
    }
    for (const index of shown) {
      const item = this.items[index]!;
      const view = this.options.view(item);
      const cell = this.cellAt(index);
      const signature = JSON.stringify([view, cell]);
      const known = this.drawn.get(index);
      const row = known?.row ?? this.createRow(index);
      if (known?.signature !== signature) {
        fill(row, view);
        row.style.top = `${cell.line * this.rowHeight}px`;
        if (cell.side) row.classList.add(cell.side);
      }
      this.drawn.set(index, { row, signature });
      const selected = String(this.options.isSelected(item));
      if (row.ariaSelected !== selected) row.ariaSelected = selected;
    }
  }

  private createRow(index: number): HTMLElement {
    const row = element("row");
    row.role = this.options.role === "tree" ? "treeitem" : "option";
    this.sheet.insertBefore(row, this.drawn.get(index + 1)?.row ?? null);
    return row;
  }
}
