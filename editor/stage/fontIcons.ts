/** The glyphs of icon fonts, which qooxdoo shows for a source such as `@MaterialIcons/home/24`. */

/** Large enough to stay sharp in a picker on a dense screen. */
const PICTURE_SIZE = 64;

function fontOf(icon: string): qx.bom.Font | null {
  const fonts = qx.theme.manager.Font.getInstance();
  const name = icon.slice(1, icon.indexOf("/"));
  return fonts.isDynamic(name) ? (fonts.resolve(name) as qx.bom.Font) : null;
}

/** Each as `@Font/name`. Only the fonts that the current theme has can be shown. */
export function fontIcons(): string[] {
  const ids = qx.util.ResourceManager.getInstance().getIds("@") as string[];
  return ids.filter((id) => id.startsWith("@") && fontOf(id)).sort();
}

/** A data URL, since the font is loaded only in this window. */
export async function fontIconPicture(icon: string, color: string): Promise<string> {
  const { fontFamily, fontWeight, fontStyle } = fontOf(icon)!.getStyles();
  const font = `${fontStyle ?? ""} ${fontWeight ?? ""} ${PICTURE_SIZE * 0.85}px ${fontFamily}`;
  const code = qx.util.ResourceManager.getInstance().fromFontUriToCharCode(icon);
  const glyph = String.fromCodePoint(Number(code));
  await document.fonts.load(font, glyph);
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = PICTURE_SIZE;
  const context = canvas.getContext("2d")!;
  Object.assign(context, { font, fillStyle: color, textAlign: "center" });
  const { actualBoundingBoxAscent: up, actualBoundingBoxDescent: down } =
    context.measureText(glyph);
  context.fillText(glyph, PICTURE_SIZE / 2, (PICTURE_SIZE + up - down) / 2);
  return canvas.toDataURL();
}
