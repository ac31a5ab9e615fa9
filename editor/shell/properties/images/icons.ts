/** The images of a project with each one once, whatever sizes it comes in. */
import { stockFontOf } from "../../../codegen/assets";
import type { ImageEntry } from "../../../stage/api";
import { search } from "../../widgets/search";

export const USUAL_SIZES = [12, 14, 16, 18, 20, 22, 24, 32, 48, 64, 128];
export const DEFAULT_SIZE = 16;

/** A folder such as `16` or `16x16`. */
const SIZE_FOLDER = /(?<=^|\/)(\d{1,3})(x\1)?\//;

export interface ImageChoice {
  /** The file's name without its ending, or the glyph's name. */
  readonly label: string;
  /** Its path without a size. A font icon's starts with `@`. */
  readonly path: string;
  /** One for each size. None for a font icon, which has every size. */
  readonly files: readonly ImageEntry[];
}

/** The size that a property's value names. */
export function sizeIn(source: string): number | undefined {
  const found = source.startsWith("@") ? source.split("/")[2] : SIZE_FOLDER.exec(source)?.[1];
  return Number(found) || undefined;
}

export function pathOf(source: string): string {
  return source.startsWith("@") ? source.split("/", 2).join("/") : source.replace(SIZE_FOLDER, "");
}

/** The project's files and font icons, the icon theme's files, then qooxdoo's font icons. */
export function imageChoices(
  images: readonly ImageEntry[],
  fontIcons: readonly string[],
): ImageChoice[] {
  const byPath = new Map<string, ImageEntry[]>();
  const add = (file: ImageEntry): void => {
    const path = pathOf(file.name);
    byPath.set(path, [...(byPath.get(path) ?? []), file]);
  };
  const isThemed = ({ name }: ImageEntry): boolean => name.startsWith("icon/");
  images.filter((it) => !isThemed(it)).forEach(add);
  for (const icon of fontIcons) if (!stockFontOf(icon)) byPath.set(icon, []);
  images.filter(isThemed).forEach(add);
  for (const icon of fontIcons) byPath.set(icon, []);
  return Array.from(byPath, ([path, files]) => {
    const name = path.slice(path.lastIndexOf("/") + 1);
    return { label: files.length ? name.replace(/\.\w+$/, "") : name, path, files };
  });
}

/** Undefined for a font icon. */
export function nearestFile({ files }: ImageChoice, size: number): ImageEntry | undefined {
  const distance = ({ name }: ImageEntry): number => Math.abs((sizeIn(name) ?? size) - size);
  return files.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** What the property is set to. */
export function sourceOf(choice: ImageChoice, size: number): string {
  return nearestFile(choice, size)?.name ?? `${choice.path}/${size}`;
}

/** A query can name a size too, as in "copy 32" or "32/actions/edit-copy". */
export function findImages(
  choices: readonly ImageChoice[],
  query: string,
): { found: readonly ImageChoice[]; size: number | undefined } {
  const words = query.match(/\S+/g) ?? [];
  const number =
    words.length > 1 ? words.find((it) => USUAL_SIZES.includes(Number(it))) : undefined;
  const rest = words.filter((word) => word !== number);
  const size = number ? Number(number) : rest.map(sizeIn).find(Boolean);
  const found = search(choices, rest.map(pathOf).join(" "), ({ label, path }) => [label, path]);
  // "copy" means edit-copy rather than copyright.
  const first = rest[0]?.toLowerCase() ?? "";
  const hasWord = ({ label }: ImageChoice): number =>
    Number(label.toLowerCase() === first || label.toLowerCase().split(/[-_ ]/).includes(first));
  return { found: found.toSorted((a, b) => hasWord(b) - hasWord(a)), size };
}
