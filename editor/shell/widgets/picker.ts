/** A searchable list in a popup: for opening, jumping, commands and every kind of choice. */
import type { Icon } from "../theme/icons";
import { column, searchBox, textOf } from "./controls";
import { ROW_HEIGHT, RowList, type RowView } from "./rowList";
import { search } from "./search";

export interface Choice<T> extends RowView {
  readonly value: T;
  readonly isCurrent?: boolean;
}

export interface PickerOptions<T> {
  readonly name: string;
  readonly choices: readonly Choice<T>[];
  /** Without one, the picker opens at the top of the window. */
  readonly anchor?: qx.ui.core.Widget;
  readonly width?: number;
  readonly placeholder?: string;
  readonly empty?: readonly [Icon, string];
  /** Replaces the search by label and detail. */
  find?(query: string): readonly Choice<T>[];
  /** A choice made from the query itself, such as a free value. */
  fromQuery?(query: string): Choice<T> | null;
  /** Follows the highlighted choice. */
  highlight?(value: T): void;
}

const MAX_ROWS = 12;

export function applicationRoot(): qx.ui.root.Application {
  return (
    qx.core.Init.getApplication() as qx.application.Standalone
  ).getRoot() as qx.ui.root.Application;
}

/** Returns the function that gives the focus back. */
export function rememberFocus(): () => void {
  const focused = qx.ui.core.FocusHandler.getInstance().getFocusedWidget();
  return () => {
    if (focused && !focused.isDisposed() && focused.isSeeable() && focused.isFocusable())
      focusNow(focused);
    else if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  };
}

/** Shows at once, so that no key typed right after the shortcut is lost. */
export function focusNow(widget: qx.ui.core.Widget): void {
  qx.ui.core.queue.Manager.flush();
  // qooxdoo's own `focus` waits for a timer.
  widget.getFocusElement().getDomElement()?.focus({ preventScroll: true });
}

/** Resolves to undefined if it is closed without a choice. */
export function pick<T>(options: PickerOptions<T>): Promise<T | undefined> {
  const { name, choices, anchor, width = anchor ? 260 : 480 } = options;
  const { box, input } = searchBox(name, options.placeholder ?? "Search");
  let active = Math.max(
    0,
    choices.findIndex(({ isCurrent }) => isCurrent),
  );
  let result: T | undefined;

  const activate = (index: number): void => {
    const choice = list.items[index];
    if (!choice) return;
    active = index;
    list.draw();
    options.highlight?.(choice.value);
  };
  const choose = (choice: Choice<T> | undefined): void => {
    if (!choice) return;
    result = choice.value;
    close();
  };
  const list: RowList<Choice<T>> = new RowList<Choice<T>>({
    name,
    view: (choice) => ({
      ...choice,
      value: undefined,
      badges: choice.isCurrent ? ["check"] : choice.badges,
    }),
    isSelected: (choice) => choice === list.items[active],
    click: choose,
    hover: (choice) =>
      choice && choice !== list.items[active] && activate(list.items.indexOf(choice)),
  });
  const rows = Math.min(MAX_ROWS, Math.max(choices.length ? 2 : 4, choices.length));
  list.widget.set({ height: rows * ROW_HEIGHT + 6, keepFocus: true });
  list.setItems(choices, options.empty);

  input.addListener("input", () => {
    const query = textOf(input).trim();
    const found =
      options.find?.(query) ?? search(choices, query, ({ label, detail }) => [label, detail ?? ""]);
    const free = query && !found.some(({ label }) => label === query) && options.fromQuery?.(query);
    list.setItems(free ? [...found, free] : found, ["search-x", "Nothing matches."]);
    activate(0);
    list.scrollTo(0);
  });
  input.addListener("keydown", (event) => {
    const key = event.getKeyIdentifier();
    const step = { Down: 1, Up: -1, PageDown: MAX_ROWS, PageUp: -MAX_ROWS }[key];
    if (step) {
      activate(Math.max(0, Math.min(list.items.length - 1, active + step)));
      list.scrollTo(active);
    } else if (key === "Enter") choose(list.items[active]);
    else if (key === "Escape" || key === "Tab") close();
    else return;
    event.stop();
  });

  const popup = new qx.ui.popup.Popup(new qx.ui.layout.Grow()).set({ width, offset: [4, 0] });
  popup.add(column(0, box.set({ margin: 6 }), list.widget));
  if (anchor) popup.placeToWidget(anchor, true);
  else popup.moveTo(Math.round((innerWidth - width) / 2), 64);
  const restoreFocus = rememberFocus();
  const close = (): void => {
    popup.hide();
    restoreFocus();
  };
  popup.show();
  focusNow(input);
  list.scrollTo(active);

  return new Promise((resolve) =>
    popup.addListenerOnce("changeVisibility", () => {
      popup.destroy();
      resolve(result);
    }),
  );
}
