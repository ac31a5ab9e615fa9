/** Names that should lead to an entry of the theme, or to an image. */
import type { JsonPath } from "../../document/fault";
import { isLiteral, type Properties } from "../../document/layout";
import { didYouMean } from "../../document/didYouMean";
import type { PropertyType, Finding } from "../api";
import { existingChildControl } from "../childControls";
import type { Element } from "../element";
import { reflectMembers } from "../reflection/members";
import { currentTheme } from "../themes";

type Kind = PropertyType["kind"];

/** What one audit has looked up. Both are slow, and a pasted widget repeats them many times. */
interface Lookups {
  readonly kindsByClass: Map<string, ReadonlyMap<string, Kind>>;
  /** Each message about a name that the theme lacks, with the near names added. */
  readonly themeFaults: Map<string, string>;
}

function kindsOf(
  { kindsByClass }: Lookups,
  { classname }: qx.core.Object,
): ReadonlyMap<string, Kind> {
  if (!kindsByClass.has(classname)) {
    const { properties } = reflectMembers(classname);
    kindsByClass.set(classname, new Map(properties.map(({ name, type }) => [name, type.kind])));
  }
  return kindsByClass.get(classname)!;
}

function themeEntries(kind: Kind): object | undefined {
  const { Appearance, Color, Decoration, Font } = qx.theme.manager;
  if (kind === "color") return Color.getInstance().getTheme()?.colors;
  if (kind === "font") return Font.getInstance().getTheme()?.fonts;
  if (kind === "decorator") return Decoration.getInstance().getTheme()?.decorations;
  return kind === "appearance" ? Appearance.getInstance().getTheme()?.appearances : undefined;
}

function themeFault({ themeFaults }: Lookups, kind: Kind, name: string): string | null {
  const entries = themeEntries(kind);
  if (!entries || name in entries) return null;
  if (kind === "color" && qx.util.ColorUtil.isCssString(name)) return null;
  // qooxdoo resolves a child control's appearance through the aliases of its first part.
  if (kind === "appearance" && name.split("/")[0]! in entries) return null;
  const fault = `The theme ${currentTheme()} has no ${kind} "${name}".`;
  if (!themeFaults.has(fault)) {
    const names: string[] = [];
    // Themes inherit their entries through prototypes.
    for (const entry in entries) names.push(entry);
    themeFaults.set(fault, fault + didYouMean(name, names));
  }
  return themeFaults.get(fault)!;
}

function imageFault(lookups: Lookups, name: string): string | null {
  const resources = qx.util.ResourceManager.getInstance();
  if (name.startsWith("@")) {
    const [font = "", glyph = ""] = name.slice(1).split("/");
    const isKnown = resources.has(`@${font}/${glyph}`) || /^[0-9a-f]+$/i.test(glyph);
    return themeFault(lookups, "font", font) ?? (isKnown ? null : `There is no icon "${name}".`);
  }
  const id = String(qx.util.AliasManager.getInstance().resolve(name));
  if (resources.has(id)) return null;
  if (!/^([a-z]+:|\/)/i.test(id)) return `There is no image "${name}".`;
  return qx.io.ImageLoader.isFailed(id) ? `The image "${name}" does not load.` : null;
}

const IMAGE_FILE = /^\S+\/\S+\.(png|svg|gif|jpe?g|webp)$/i;

/** Gives the check for one audit. */
export function resourceCheck(): (element: Element) => Finding[] {
  const lookups: Lookups = { kindsByClass: new Map(), themeFaults: new Map() };
  return (element) => resourceFindings(lookups, element);
}

function resourceFindings(lookups: Lookups, { node, object }: Element): Finding[] {
  const findings: Finding[] = [];
  const check = (kind: Kind, name: string, path: JsonPath): void => {
    const message = kind === "image" ? imageFault(lookups, name) : themeFault(lookups, kind, name);
    if (message) {
      findings.push({ key: node.key, kind: kind === "image" ? kind : "theme", path, message });
    }
  };
  const checkAll = (target: qx.core.Object, properties: Properties, path: JsonPath): void => {
    for (const [name, given] of Object.entries(properties)) {
      const value = isLiteral(given) ? given.literal : given;
      const kind = kindsOf(lookups, target).get(name);
      if (kind && value && typeof value === "string") check(kind, value, [...path, name]);
    }
  };

  if (node.properties) checkAll(object, node.properties, ["properties"]);
  for (const [id, properties] of Object.entries(node.overrides ?? {})) {
    const inner = object.getQxObject(id);
    if (inner) checkAll(inner, properties, ["overrides", id]);
  }
  for (const [id, properties] of Object.entries(node.childControls ?? {})) {
    const control = existingChildControl(object, id);
    if (control) checkAll(control, properties, ["childControls", id]);
  }
  node.args?.forEach((value, index) => {
    if (typeof value === "string" && IMAGE_FILE.test(value)) check("image", value, ["args", index]);
  });
  return findings;
}
