/** The start screen's tiles, and moving among them with the arrow keys. */
import { iconElement, type Icon } from "../theme/icons";
import { element } from "../widgets/dom";

export function createTile(title: string, icon: Icon, open: () => void): HTMLElement {
  const tile = document.createElement("button");
  Object.assign(tile, { className: "start-tile", ariaLabel: title, title, tabIndex: -1 });
  const cut = title.lastIndexOf("/") + 1;
  const name = [element("folder", title.slice(0, cut)), element("leaf", title.slice(cut))];
  tile.append(element("picture", iconElement(icon)), element("name", ...name));
  tile.addEventListener("click", open);
  return tile;
}

/** The tile that a key leads to from `from`. Null above the first row, undefined for other keys. */
export function tileAfterKey(
  tiles: readonly HTMLElement[],
  from: HTMLElement,
  key: string,
): HTMLElement | null | undefined {
  const index = tiles.indexOf(from);
  const rows = { ArrowUp: -1, ArrowDown: 1, PageUp: -3, PageDown: 3 }[key];
  if (!rows) {
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: tiles.length - 1 };
    return Object.hasOwn(wanted, key) ? (tiles[Reflect.get(wanted, key)] ?? from) : undefined;
  }
  const tops = [...new Set(tiles.map(({ offsetTop }) => offsetTop))];
  const row = tops.indexOf(from.offsetTop);
  if (row === 0 && rows < 0) return null;
  const top = tops[Math.max(0, Math.min(tops.length - 1, row + rows))];
  return tiles.findLast((it) => it.offsetTop === top && it.offsetLeft <= from.offsetLeft);
}
