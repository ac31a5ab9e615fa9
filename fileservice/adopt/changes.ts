import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { messageOf } from "../../editor/document/fault";
import { parseJson } from "../../editor/document/syntax";
import { declarationsPath } from "../bake/bakery";
import { installation } from "../settings/installation";
import { findUpward, SETTINGS_FILE, type Settings } from "../settings/settings";
import type { CompileConfig } from "../stage/compilerApi";
import { withItems, withKey } from "./jsonEdit";

/** A file as `init` wants it. All are worked out before any is written. */
export interface Change {
  readonly path: string;
  readonly text: string;
  /** What the change is for, to tell the user. */
  readonly purpose: string;
}

/** As a pattern of `.gitattributes`. */
export const LAYOUT_FILES = "*.[jJ][sS][oO][nN]";

/** The changes that a project still needs. */
export function changesFor(project: string, settings: Settings, namesOut: boolean): Change[] {
  const { root, layouts } = settings;
  const generated = [settings.out, declarationsPath(settings)]
    .map((path) => portable(root, path))
    .filter((path) => !path.startsWith("../"))
    .map((path) => `/${path}`);
  const fresh = { layouts: portable(root, layouts), class: settings.class };
  return [
    edit(join(root, SETTINGS_FILE), "the settings, with a bake before each compile", (text) => {
      const out = namesOut ? portable(root, settings.out) : undefined;
      const base = text ?? `${JSON.stringify({ ...fresh, out }, null, 2)}\n`;
      return withKey(base, ["bakeOnCompile"], true);
    }),
    edit(join(project, "compile.json"), "what the compiler needs of qxlayout", (text) =>
      text === null ? null : configured(text, libraryPath(project), settings.class),
    ),
    edit(join(root, ".gitignore"), "the baked files", (text) => withLines(text, generated)),
    edit(join(layouts, ".gitattributes"), "the layout folder, with LF line ends", (text) =>
      withLines(text, [`${LAYOUT_FILES} text=auto eol=lf`]),
    ),
  ].flat();
}

/** What `init` cannot write, because the project's compile.js may decide it. */
export function leftToDo(project: string, bakedClass: string): string[] {
  const [json, script] = [join(project, "compile.json"), join(project, "compile.js")];
  if (!existsSync(script)) return [];
  const [config, code] = [json, script].map((it) =>
    existsSync(it) ? readFileSync(it, "utf8") : "",
  );
  const library = libraryPath(project);
  return [
    [library, `add "${library}" to "libraries". A new list needs "." before it, for the project.`],
    [bakedClass, `add "${bakedClass}" to each browser application's "include".`],
  ].flatMap(([entry, advice]) =>
    `${config}${code}`.includes(entry!) ? [] : `In compile.js, ${advice}`,
  );
}

/** This package as the project knows it: through `node_modules`, even if that is a link. */
export function packagePath(project: string): string {
  const installed = join("node_modules", "qxlayout");
  const holder = findUpward(project, installed);
  return holder ? join(holder, installed) : installation.root;
}

export function libraryPath(project: string): string {
  return portable(project, join(packagePath(project), "dist", "library"));
}

/** A relative path with forward slashes. */
export function portable(from: string, to: string): string {
  return relative(from, to).replaceAll("\\", "/") || ".";
}

/** `update` gets and gives null for a file that does not exist. Empty if nothing changes. */
export function edit(
  path: string,
  purpose: string,
  update: (text: string | null) => string | null,
): Change[] {
  const before = existsSync(path) ? readFileSync(path) : null;
  const decoded = before && new TextDecoder("utf-8", { ignoreBOM: true }).decode(before);
  const mark = decoded?.startsWith("\ufeff") ? "\ufeff" : "";
  const text = update(decoded && decoded.slice(mark.length));
  if (text === null || mark + text === decoded) return [];
  if (before && !before.equals(Buffer.from(decoded ?? ""))) {
    throw new Error(`${relative("", path)} is not UTF-8, so changing it could damage it.`);
  }
  return [{ path, text: mark + text, purpose }];
}

export function withLines(text: string | null, lines: readonly string[]): string {
  const before = text ?? "";
  const present = before.split(/\r?\n/).map((line) => line.trim());
  const missing = lines.filter((line) => !present.includes(line));
  if (missing.length === 0) return before;
  const newline = before.includes("\r\n") ? "\r\n" : "\n";
  const start = before === "" || before.endsWith("\n") ? before : before + newline;
  return start + missing.map((line) => line + newline).join("");
}

function configured(source: string, library: string, bakedClass: string): string {
  const config = parseJson(source, "compile.json") as Partial<CompileConfig> | null;
  try {
    const hasLibrary = config?.libraries?.some(
      (path) => path.replace(/^\.\/|\/$/g, "") === library,
    );
    // Without a list the compiler takes the project itself, which it no longer does with one.
    const libraries = config?.libraries ? [library] : [".", library];
    let text = hasLibrary ? source : withItems(source, ["libraries"], libraries);
    for (const [index, { type = "browser" }] of (config?.applications ?? []).entries()) {
      if (type !== "browser") continue;
      text = withItems(text, ["applications", index, "include"], [bakedClass]);
    }
    return text;
  } catch (error) {
    throw new Error(`compile.json: ${messageOf(error)}`, { cause: error });
  }
}
