/** The editor's own qooxdoo theme, light and dark. */
import type { Preferences } from "../state/preferences";
import { Store } from "../state/store";
import { APPEARANCES } from "./appearance";
import { PALETTES } from "./palette";

const family = ["Inter Variable", "system-ui", "sans-serif"];

const FONTS = {
  default: { size: 12, lineHeight: 1.35, family },
  medium: { size: 12, lineHeight: 1.35, family, weight: "500" },
  bold: { size: 12, lineHeight: 1.35, family, weight: "600" },
  italic: { size: 12, lineHeight: 1.35, family, italic: true },
  small: { size: 11, lineHeight: 1.35, family },
  title: { size: 14, lineHeight: 1.35, family, weight: "600" },
  code: { size: 12, lineHeight: 1.35, family: ["ui-monospace", "Menlo", "Consolas", "monospace"] },
  Lucide: { size: 16, lineHeight: 1, family: ["lucide"] },
};

const framed = (color: string): object => ({ style: { radius: 6, width: 1, color } });

const DECORATIONS = {
  rounded: framed("transparent"),
  outlined: framed("line-strong"),
  focus: framed("accent"),
  "focus-filled": framed("text"),
  invalid: framed("danger"),
  popup: {
    style: {
      radius: 10,
      width: 1,
      color: "line",
      shadowColor: "shadow",
      shadowBlurRadius: 28,
      shadowVerticalLength: 8,
    },
  },
  "line-top": { style: { widthTop: 1, colorTop: "line" } },
  "line-bottom": { style: { widthBottom: 1, colorBottom: "line" } },
};

function define(name: string, config: object): qx.Theme {
  qx.Theme.define(`qxlayout.theme.${name}`, config);
  return qx.Theme.getByName(`qxlayout.theme.${name}`) as qx.Theme;
}

/** qooxdoo measures text once, so the fonts must be there before the first widget. */
export async function loadFonts(): Promise<void> {
  await Promise.all(["12px 'Inter Variable'", "16px lucide"].map((it) => document.fonts.load(it)));
}

/** Returns the look in force, which follows the preference and the system. */
export function installTheme(preferences: Store<Preferences>): Store<"light" | "dark"> {
  const font = define("Font", { fonts: FONTS });
  const appearance = define("Appearance", { appearances: APPEARANCES });
  const icon = define("Icon", { aliases: {} });
  const meta = (look: "light" | "dark"): qx.Theme =>
    define(look, {
      meta: {
        color: define(`${look}Color`, {
          colors: { ...PALETTES[look], "text-placeholder": "faint" },
        }),
        decoration: define(`${look}Decoration`, { decorations: DECORATIONS }),
        font,
        appearance,
        icon,
      },
    });
  const themes = { light: meta("light"), dark: meta("dark") };

  const system = matchMedia("(prefers-color-scheme: dark)");
  const wanted = (): "light" | "dark" => {
    const { look } = preferences.value;
    if (look === "light" || look === "dark") return look;
    return system.matches ? "dark" : "light";
  };
  const look = new Store(wanted());
  preferences.watch(() => look.set(wanted()));
  system.addEventListener("change", () => look.set(wanted()));
  look.follow((name) => {
    qx.theme.manager.Meta.getInstance().setTheme(themes[name]);
    const { style } = document.documentElement;
    style.colorScheme = name;
    for (const [token, color] of Object.entries(PALETTES[name]))
      style.setProperty(`--${token}`, color);
  });
  return look;
}
