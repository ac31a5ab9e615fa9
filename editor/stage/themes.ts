/** The themes that the stage was compiled with, and what the current one offers. */
import { messageOf } from "../document/fault";
import type { ImageEntry, ThemeEntry } from "./api";

export function themeNames(): string[] {
  return Object.values(qx.Theme.getAll() as Record<string, qx.Theme>)
    .filter((theme) => theme.meta)
    .map(({ name }) => name)
    .sort((a, b) => Number(a.startsWith("qx.")) - Number(b.startsWith("qx.")) || (a < b ? -1 : 1));
}

export function currentTheme(): string {
  return qx.theme.manager.Meta.getInstance().getTheme()?.name ?? "";
}

export function setTheme(name: string): void {
  const theme = qx.Theme.getByName(name) as qx.Theme | undefined;
  if (!theme) throw new Error(`The project has no theme ${name}.`);
  const manager = qx.theme.manager.Meta.getInstance();
  const before = manager.getTheme()!;
  try {
    manager.setTheme(theme);
  } catch (cause) {
    manager.setTheme(before);
    throw new Error(themeLoadFault(name, cause), { cause });
  }
}

/** qooxdoo's own error for a font that no manifest has names neither the font nor the entry. */
export function themeLoadFault(name: string, error: unknown): string {
  const meta = (qx.Theme.getByName(name) as qx.Theme | undefined)?.meta;
  const fonts: Record<string, { fontName?: string }> = Reflect.get(Object(meta), "font")?.fonts;
  const provided = Object(Reflect.get(qx.theme.manager.Font.getInstance(), "_manifestFonts"));
  const entry = namesIn(fonts).find((it) => fonts[it]!.fontName && !provided[fonts[it]!.fontName!]);
  const reason = entry
    ? `Its font "${entry}" names "${fonts[entry]!.fontName}", which no Manifest.json provides.`
    : messageOf(error);
  return `The theme ${name} does not load: ${reason}`;
}

/** Themes inherit their entries through prototypes. */
function namesIn(entries: object | undefined): string[] {
  const names: string[] = [];
  for (const name in entries) names.push(name);
  return names.sort();
}

function cssOf(styles: Record<string, unknown>): Record<string, string> {
  const flat = Object.entries(styles).filter(([, it]) => it !== null && typeof it !== "object");
  return Object.fromEntries(flat.map(([name, it]) => [qx.lang.String.hyphenate(name), String(it)]));
}

export function themeEntries(kind: "color" | "font" | "decorator"): ThemeEntry[] {
  if (kind === "color") {
    const colors = qx.theme.manager.Color.getInstance();
    return namesIn(colors.getTheme()?.colors).map((name) => ({
      name,
      css: { "background-color": String(colors.resolve(name)) },
    }));
  }
  if (kind === "font") {
    const fonts = qx.theme.manager.Font.getInstance();
    // qooxdoo's themes register the fonts that they are built from under names such as these.
    const names = namesIn(fonts.getTheme()?.fonts).filter((name) => !name.startsWith("qx."));
    return names.map((name) => ({
      name,
      css: cssOf((fonts.resolve(name) as qx.bom.Font).getStyles()),
    }));
  }
  const decorators = qx.theme.manager.Decoration.getInstance();
  return namesIn(decorators.getTheme()?.decorations).map((name) => ({
    name,
    css: cssOf((decorators.resolve(name) as qx.ui.decoration.Decorator).getStyles(true)),
  }));
}

/** Without those of child controls, such as `window/title`. */
export function appearanceNames(): string[] {
  const names = namesIn(qx.theme.manager.Appearance.getInstance().getTheme()?.appearances);
  return names.filter((name) => !name.includes("/"));
}

/** The project's images, then the icon theme's under their `icon/` alias. */
export function imageEntries(): ImageEntry[] {
  const resources = qx.util.ResourceManager.getInstance();
  const icons = `${qx.theme.manager.Icon.getInstance().getTheme()?.aliases?.icon}/`;
  const ids = (resources.getIds("") as string[]).filter((id) =>
    /\.(png|svg|gif|jpe?g|webp)$/i.test(id),
  );
  ids.sort(new Intl.Collator("en", { numeric: true }).compare);
  return [
    ...ids.filter((id) => !id.startsWith("qx/")),
    ...ids.filter((id) => id.startsWith(icons)),
  ].map((id) => ({
    name: id.startsWith(icons) ? `icon/${id.slice(icons.length)}` : id,
    url: new URL(resources.toUri(id), location.href).href,
  }));
}
