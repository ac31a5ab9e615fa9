import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { decodeText } from "../../editor/document/decode";
import { InvalidLayout, type Position } from "../../editor/document/fault";
import { locateFaults, parseJson } from "../../editor/document/syntax";
import { WrongCall } from "../cli/wrongCall";
import { readLibrary } from "../stage/library";
import { settingsFaults } from "./faults";
import { SETTINGS, type Schema, type SettingValues } from "./schema";

export const SETTINGS_FILE = "qxlayout.json";

/** qxlayout.json with its defaults filled in. Every path is absolute. `schema.ts` has the keys. */
export interface Settings extends SettingValues {
  /** The folder of qxlayout.json, or the working folder if there is none. */
  readonly root: string;
  readonly class: string;
  readonly out: string;
}

/** The command line's values, whose paths are relative to the working folder. */
export type Overrides = Partial<Record<"layouts" | "out" | "class" | "port", string>>;

/** Reads the nearest qxlayout.json at or above `folder`. Throws `WrongCall` for a bad setting. */
export function readSettings(folder: string, overrides: Overrides = {}): Settings {
  const home = findUpward(folder, SETTINGS_FILE);
  const root = home ?? resolve(folder);
  const written = withDefaults(home ? readSettingsFile(join(home, SETTINGS_FILE)) : {});
  const port = overrides.port === undefined ? undefined : Number(overrides.port);
  const [flagFault] = settingsFaults({ port, class: overrides.class });
  if (flagFault) throw new WrongCall(flagFault.message);

  const project = resolve(root, written.project ?? ".");
  if (written.project && !isProject(project)) {
    throw new WrongCall(`The project "${project}" has no compile.json or compile.js.`);
  }
  const library = existsSync(join(project, "Manifest.json")) ? readLibrary(project) : null;
  const className = overrides.class ?? written.class ?? `${library?.namespace ?? "baked"}.Layouts`;
  const classFile = `${join(library?.classes ?? root, ...className.split("."))}.js`;
  const path = (key: "layouts" | "out", inFile: string): string =>
    overrides[key] ? resolve(folder, overrides[key]) : resolve(root, inFile);
  const layouts = path("layouts", written.layouts);
  if (existsSync(layouts) && !statSync(layouts).isDirectory()) {
    throw new WrongCall(`The layout folder ${layouts} is a file. Name another with --layouts.`);
  }
  return {
    ...written,
    root,
    layouts,
    project: isProject(project) ? project : null,
    class: className,
    out: path("out", written.out ?? classFile),
    port: port ?? written.port,
  };
}

export function isProject(folder: string): boolean {
  return ["compile.json", "compile.js"].some((file) => existsSync(join(folder, file)));
}

/** The nearest folder at or above `start` that holds `name`. */
export function findUpward(start: string, name: string): string | null {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return folder;
    if (folder === dirname(folder)) return null;
  }
}

function readSettingsFile(path: string): Partial<SettingValues> {
  const file = relative("", path);
  try {
    const source = decodeText(readFileSync(path), file);
    const data = parseJson(source, file);
    const faults = settingsFaults(data);
    if (faults.length > 0)
      throw new InvalidLayout(file, locateFaults(source, faults).sort(byPosition));
    return data as Partial<SettingValues>;
  } catch (error) {
    throw error instanceof InvalidLayout ? new WrongCall(error.message) : error;
  }
}

function byPosition(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

function withDefaults(written: Partial<SettingValues>): SettingValues {
  const values = Object.entries<Schema>(SETTINGS).map(([key, setting]) => [
    key,
    written[key as keyof SettingValues] ?? setting.default ?? null,
  ]);
  return Object.fromEntries(values);
}
