/** A grid of any number of small pictures: only the tiles in view have elements. */
import { element, emptyState, hosting } from "./dom";
import "./tileGrid.css";

const TILE = 42;
/** The sheet's margins and the scroll bar. */
const FRAME = 22;

export interface TileGridOptions<T> {
  readonly name: string;
  readonly columns: number;
  readonly rows: number;
  /** Without a picture, the tile shows the label. */
  view(item: T): { readonly label: string; readonly picture: string | undefined };
  activated(item: T | undefined): void;
  click(item: T): void;
}

export class TileGrid<T> {
  readonly widget: qx.ui.core.Widget;
  private readonly sheet = element("sheet");
  private readonly notice = emptyState("search-x", "Nothing matches.");
  private readonly scroller = element("tile-grid", this.sheet, this.notice);
  private readonly drawn = new Map<number, HTMLElement>();
  private items: readonly T[] = [];
  private index = 0;

  constructor(private readonly options: TileGridOptions<T>) {
    const { name, columns, rows } = options;
    const size = { width: columns * TILE + FRAME, height: rows * TILE };
    this.widget = hosting(this.scroller).set({ ...size, keepFocus: true });
    this.widget.getContentElement().setAttributes({ role: "listbox", "aria-label": name });
    this.widget.addListener("appear", () => this.showActive());
    this.scroller.tabIndex = -1;
    this.scroller.addEventListener("scroll", () => this.draw());
  }

  get active(): T | undefined {
    return this.items[this.index];
  }

  setItems(items: readonly T[], active = 0): void {
    [this.items, this.index] = [items, active];
    this.drawn.clear();
    this.sheet.replaceChildren();
    this.sheet.style.height = `${Math.ceil(items.length / this.options.columns) * TILE}px`;
    this.notice.hidden = items.length > 0;
    this.showActive();
  }

  /** Returns false if there is no tile in that direction. */
  move(across: number, down: number): boolean {
    const wanted = this.index + across + down * this.options.columns;
    const index = Math.max(0, Math.min(this.items.length - 1, wanted));
    if (index === this.index) return false;
    this.index = index;
    this.showActive();
    this.options.activated(this.active);
    return true;
  }

  draw(): void {
    const { columns, rows, view } = this.options;
    const first = Math.floor(this.scroller.scrollTop / TILE) * columns;
    const end = Math.min(this.items.length, first + (rows + 1) * columns);
    for (const [index, tile] of this.drawn) {
      if (index >= first && index < end) continue;
      tile.remove();
      this.drawn.delete(index);
    }
    for (let index = first; index < end; index++) {
      const tile = this.drawn.get(index) ?? this.createTile(index);
      const { label, picture } = view(this.items[index]!);
      if (!tile.hasChildNodes() || (picture && !tile.firstElementChild))
        tile.replaceChildren(
          picture ? Object.assign(new Image(), { src: picture, alt: "" }) : label,
        );
      Object.assign(tile, { ariaLabel: label, ariaSelected: String(index === this.index) });
    }
  }

  private showActive(): void {
    const { columns, rows } = this.options;
    const top = Math.floor(this.index / columns) * TILE;
    const lowest = top - (rows - 1) * TILE;
    this.scroller.scrollTop = Math.min(top, Math.max(lowest, this.scroller.scrollTop));
    this.draw();
  }

  private createTile(index: number): HTMLElement {
    const { columns, activated, click } = this.options;
    const tile = element("tile");
    const [left, top] = [(index % columns) * TILE, Math.floor(index / columns) * TILE];
    tile.role = "option";
    tile.style.cssText = `left:${left}px;top:${top}px;width:${TILE}px;height:${TILE}px`;
    tile.addEventListener("click", () => click(this.items[index]!));
    tile.addEventListener("pointermove", () => {
      if (index === this.index) return;
      this.index = index;
      this.draw();
      activated(this.active);
    });
    this.sheet.insertBefore(tile, this.drawn.get(index + 1) ?? null);
    this.drawn.set(index, tile);
    return tile;
  }
}
