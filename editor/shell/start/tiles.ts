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

/** What a tile shows of its layout: a picture, why it cannot be opened, or else its icon. */
export type Face = { readonly image: Blob } | { readonly fault: string } | null;

export function showFace(tile: HTMLElement, face: Face): void {
  const holder = tile.querySelector(".picture")!;
  const old = holder.querySelector("img");
  if (old) URL.revokeObjectURL(old.src);
  holder.querySelector(".face")?.remove();
  const fault = face && "fault" in face ? face.fault : null;
  Object.assign(tile, { title: fault ?? tile.ariaLabel, ariaDescription: fault });
  if (fault) holder.append(element("face fault", iconElement("triangle-alert"), "Cannot be read"));
  if (face && "image" in face) {
    const image = { src: URL.createObjectURL(face.image), alt: "", draggable: false };
    holder.append(element("face", Object.assign(new Image(), image)));
  }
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
