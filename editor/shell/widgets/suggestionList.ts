/** A short list under a text field, which keeps the focus while the list is used. */
import { ROW_HEIGHT, RowList, type RowView } from "./rowList";

const WIDTH = 300;

export interface SuggestionOptions<T> {
  readonly name: string;
  readonly anchor: qx.ui.core.Widget;
  view(item: T): RowView;
  choose(item: T): void;
}

export class SuggestionList<T> {
  private readonly popup = new qx.ui.popup.Popup(new qx.ui.layout.Grow());
  private readonly list: RowList<T>;
  private active = -1;

  constructor(private readonly options: SuggestionOptions<T>) {
    const { name, view, choose } = options;
    const isSelected = (item: T): boolean => item === this.list.items[this.active];
    this.list = new RowList({ name, view, isSelected, click: choose });
    this.list.scroller.addEventListener("mousedown", (event) => event.preventDefault());
    this.list.widget.set({ keepFocus: true, keepActive: true });
    this.popup.set({ width: WIDTH, offset: [4, 0], autoHide: false, position: "bottom-right" });
    this.popup.setPaddingTop(4);
    this.popup.add(this.list.widget);
  }

  /** With `active` at -1, Enter belongs to the field until an arrow key is pressed. */
  show(items: readonly T[], active: number): void {
    this.active = active;
    this.list.setItems(items);
    this.list.widget.setHeight(items.length * ROW_HEIGHT + 4);
    if (!items.length) return this.popup.exclude();
    this.popup.placeToWidget(this.options.anchor, true);
    this.popup.show();
  }

  draw(): void {
    this.list.draw();
  }

  /** Returns whether it used the key. */
  press(key: string): boolean {
    const { items } = this.list;
    const step = { Down: 1, Up: -1 }[key];
    if (step && items.length) {
      this.active = Math.max(0, Math.min(items.length - 1, this.active + step));
      this.list.draw();
      return true;
    }
    const item = key === "Enter" ? items[this.active] : undefined;
    if (item !== undefined) this.options.choose(item);
    return item !== undefined;
  }

  destroy(): void {
    this.popup.destroy();
  }
}

/** Gives a field's keys to its list of suggestions, if it has one. Otherwise Down calls `open`. */
export function sendKeysToSuggestions(
  field: qx.ui.core.Widget,
  currentList: () => Pick<SuggestionList<unknown>, "press"> | null | undefined,
  open: () => void,
): void {
  const press = (event: qx.event.type.KeySequence): void => {
    const key = event.getKeyIdentifier();
    const isUsed = currentList()?.press(key);
    if (isUsed || key === "Down") event.stop();
    if (!isUsed && key === "Down") open();
  };
  // On the way down to the input, which would take Enter for itself.
  field.addListener("keydown", press, null, true);
}
