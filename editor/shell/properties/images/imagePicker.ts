/** Picks an image from a grid, by search and size. */
import type { Stage } from "../../../stage/api";
import { column, inputBox, label, row, searchBox, textOf } from "../../widgets/controls";
import { focusNow, rememberFocus } from "../../widgets/picker";
import { TileGrid } from "../../widgets/tileGrid";
import { Gallery } from "./gallery";
import { DEFAULT_SIZE, findImages, pathOf, sizeIn, sourceOf, USUAL_SIZES } from "./icons";
import type { ImageChoice } from "./icons";

const [COLUMNS, ROWS] = [8, 6];

export interface ImagePickerOptions {
  readonly name: string;
  readonly stage: Stage;
  readonly anchor: qx.ui.core.Widget | { readonly left: number; readonly top: number };
  /** The source to start at, or empty. */
  readonly current: string;
  /** Follows the highlighted image. */
  highlight(source: string): void;
}

/** A path or an address, which need not be one of the project's images. */
export const isFreeSource = (text: string): boolean => /[/.]/.test(text);

function nextSize(size: number, isUp: boolean): number {
  const next = isUp ? USUAL_SIZES.find((it) => it > size) : USUAL_SIZES.findLast((it) => it < size);
  return next ?? size;
}

/** Resolves to the source, or to undefined if it is closed without a choice. */
export function pickImage(options: ImagePickerOptions): Promise<string | undefined> {
  const { name, stage, anchor, current } = options;
  const { box, input } = searchBox(name, "Search images and icons");
  const { box: sizeBox, input: sizeInput } = inputBox("Size");
  sizeInput.set({ value: `${sizeIn(current) ?? DEFAULT_SIZE}`, filter: /\d/, maxLength: 3 });
  const caption = label("", "note").set({
    margin: [6, 12, 8, 12],
    minWidth: 0,
    width: 0,
    allowGrowX: true,
  });
  const gallery = new Gallery(stage, () => grid.draw());
  let result: string | undefined;

  const size = (): number => Number(textOf(sizeInput)) || DEFAULT_SIZE;
  const source = (choice = grid.active): string | undefined => {
    const typed = textOf(input).trim();
    return choice ? sourceOf(choice, size()) : isFreeSource(typed) ? typed : undefined;
  };
  const follow = (): void => {
    const now = source();
    caption.setValue(grid.active || !now ? (now ?? " ") : `Enter uses ${now} as it is.`);
    if (now && grid.active) options.highlight(now);
  };
  const close = (chosen?: string): void => {
    result = chosen;
    popup.hide();
    restoreFocus();
  };
  const grid: TileGrid<ImageChoice> = new TileGrid<ImageChoice>({
    name,
    columns: COLUMNS,
    rows: ROWS,
    view: (choice) => ({ label: choice.label, picture: gallery.pictureOf(choice) }),
    activated: follow,
    click: (choice) => close(source(choice)),
  });

  input.addListener("input", () => {
    const { found, size: named } = findImages(gallery.choices, textOf(input));
    if (named) sizeInput.setValue(`${named}`);
    grid.setItems(found);
    follow();
  });
  input.addListener("keydown", (event) => {
    const key = event.getKeyIdentifier();
    const down = { Down: 1, Up: -1, PageDown: ROWS, PageUp: -ROWS }[key];
    // Left and Right move the caret, except at the end of the text.
    const isAtEnd = input.getTextSelectionStart() === textOf(input).length && !event.getModifiers();
    const across = isAtEnd ? { Left: -1, Right: 1 }[key] : undefined;
    if (down) grid.move(0, down);
    if (down || (across && grid.move(across, 0))) event.stop();
  });
  sizeInput.addListener("input", follow);
  sizeInput.addListener("keydown", (event) => {
    const key = event.getKeyIdentifier();
    if (key !== "Up" && key !== "Down") return;
    event.stop();
    sizeInput.setValue(`${nextSize(size(), key === "Up")}`);
    follow();
  });

  const popup = new qx.ui.popup.Popup(new qx.ui.layout.Grow()).set({ offset: [4, 0] });
  const header = row(6, [box, 1], label("Size", "note").set({ marginLeft: 4 }), sizeBox);
  sizeBox.set({ width: 46, minHeight: 28 });
  popup.add(column(0, header.set({ margin: 6 }), grid.widget, caption));
  popup.addListener("keydown", (event) => {
    const key = event.getKeyIdentifier();
    if (key === "Escape") close();
    else if (key === "Tab") focusNow(input.hasState("focused") ? sizeInput : input);
    else if (key !== "Enter") return;
    else if (source()) close(source());
    event.stop();
  });
  // qooxdoo would move the focus on from here, out of the picker.
  popup.addListener("keypress", (event) => event.getKeyIdentifier() === "Tab" && event.stop());
  const start = gallery.choices.findIndex(({ path }) => path === pathOf(current));
  grid.setItems(gallery.choices, Math.max(0, start));
  caption.setValue(source() ?? " ");
  if (anchor instanceof qx.ui.core.Widget) popup.placeToWidget(anchor, true);
  else popup.placeToPoint(anchor);
  const restoreFocus = rememberFocus();
  popup.show();
  focusNow(input);

  return new Promise((resolve) =>
    popup.addListenerOnce("changeVisibility", () => {
      popup.destroy();
      resolve(result);
    }),
  );
}
