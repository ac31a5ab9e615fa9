import type { Store } from "../state/store";
import { PALETTES } from "../theme/palette";
import type * as bundle from "./monaco/main";

export type Monaco = typeof bundle;

/** A bundle of its own, because esbuild would put a lazy chunk's CSS into the start-up sheet. */
const HOME = "monaco/main";

function loadStyles(): Promise<unknown> {
  const link = Object.assign(document.createElement("link"), {
    rel: "stylesheet",
    href: `${HOME}.css`,
  });
  return new Promise((resolve, reject) => {
    link.addEventListener("load", resolve);
    link.addEventListener("error", () => reject(new Error(`${link.href} does not load.`)));
    document.head.append(link);
  });
}

function followLook({ editor: api }: Monaco, look: Store<"light" | "dark">): void {
  for (const [name, colors] of Object.entries(PALETTES)) {
    api.defineTheme(`qxlayout-${name}`, {
      base: name === "dark" ? "vs-dark" : "vs",
      inherit: true,
      rules: [
        { token: "string.key.json", foreground: colors["accent-text"] },
        { token: "keyword", foreground: colors["accent-text"] },
        { token: "string", foreground: colors.code },
        { token: "string.value.json", foreground: colors.code },
        { token: "keyword.json", foreground: colors.warning },
        { token: "number", foreground: colors.warning },
        { token: "type", foreground: colors.text },
        { token: "comment", foreground: colors.muted },
      ],
      colors: {
        "editor.background": colors.panel,
        "editor.foreground": colors.text,
        "editorLineNumber.foreground": colors.faint,
        "editorLineNumber.activeForeground": colors.text,
        "editorIndentGuide.background1": colors.line,
        "editorWidget.background": colors.raised,
        "editorWidget.border": colors["line-strong"],
        "editorError.foreground": colors.danger,
        "editorWarning.foreground": colors.warning,
        "list.activeSelectionBackground": colors.accent,
        "list.focusHighlightForeground": colors["on-accent"],
        "list.highlightForeground": colors["accent-text"],
        focusBorder: colors.accent,
      },
    });
  }
  look.follow((name) => api.setTheme(`qxlayout-${name}`));
}

/** Loads Monaco on first use. After a failure, the next `load` tries again. */
export class MonacoLoader {
  private loading: Promise<Monaco> | undefined;
  private failures = 0;

  constructor(private readonly look: Store<"light" | "dark">) {}

  load(): Promise<Monaco> {
    // A browser remembers that an import failed, so another try needs another address.
    const file = `${HOME}.js${this.failures ? `?try=${this.failures}` : ""}`;
    const script = new URL(file, location.href).href;
    this.loading ??= Promise.all([import(script) as Promise<Monaco>, loadStyles()]).then(
      ([monaco]) => (followLook(monaco, this.look), monaco),
      (error: unknown) => {
        this.loading = undefined;
        this.failures++;
        throw error;
      },
    );
    return this.loading;
  }
}
