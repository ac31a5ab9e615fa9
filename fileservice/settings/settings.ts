import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { decodeText } from "../../editor/document/decode";
import { InvalidLayout, type PathFault } from "../../editor/document/fault";
import { classNameFault } from "../../editor/document/names";
import { didYouMean } from "../../editor/document/near";
import { locateFaults, parseJson } from "../../editor/document/syntax";
import type { EditorSettings } from "../../editor/providers/project";
import { WrongCall } from "../cli/command";
import { editorSettingsFault } from "./editorSettings";
import { readLibrary } from "../stage/library";

export const SETTINGS_FILE = "qxlayout.json";

/** qxlayout.json with its defaults filled in. Every path is absolute. */
export interface Settings {
  /** The folder of qxlayout.json, or the working folder if there is none. */
  readonly root: string;
  readonly layouts: string;
  /** The folder of the qooxdoo project's compile.json or compile.js. */
  readonly project: string | null;
  /** Which of the project's applications gives the stage its theme; null for the default one. */
  readonly application: string | null;
  /** The baked class's name. */
  readonly class: string;
  /** The baked class's file. */
  readonly out: string;
  /** Null leaves the choice to the service. */
  readonly port: number | null;
  /** Other origins whose pages may use the service, such as the project's own `qx serve`. */
  readonly origins: readonly string[];
  /** Class names and `prefix.*` patterns that layouts may name beyond the usual kinds. */
  readonly allow: readonly string[];
  /** Whether `qx compile` bakes first. */
  readonly bakeOnCompile: boolean;
  readonly editor: EditorSettings;
}

/** The command line's values, whose paths are relative to the working folder. */
export type Overrides = Partial<Record<"layouts" | "out" | "class" | "port", string>>;

type Written = Partial<Omit<Settings, "root">>;
type Check = (value: unknown) => string | null;

const text: Check = (value) => (typeof value === "string" && value ? null : "Expected a string.");

/** Each key of qxlayout.json, and the reason to refuse a value for it. */
const CHECKS: Record<keyof Written, Check> = {
  layouts: text,
  project: text,
  application: text,
  class: (value) => text(value) ?? classNameFault(String(value)),
  out: text,
  port: (value) =>
    typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 65536
      ? null
      : "A port is a whole number from 0 to 65535.",
  origins: (value) =>
    Array.isArray(value) &&
    value.every((item) => URL.canParse(item) && new URL(item).origin === item)
      ? null
      : 'Expected a list of origins, such as ["http://localhost:8080"].',
  allow: (value) =>
    Array.isArray(value) && value.every((item) => /^[\w$]+(\.[\w$]+)*\.([\w$]+|\*)$/.test(item))
      ? null
      : 'Expected a list of class names or patterns, such as ["shop.model.*"].',
  bakeOnCompile: (value) => (typeof value === "boolean" ? null : "Expected true or false."),
  editor: editorSettingsFault,
};

/** Reads the nearest qxlayout.json at or above `folder`. Throws `WrongCall` for a bad setting. */
export function readSettings(folder: string, overrides: Overrides = {}): Settings {
  const home = findUpward(folder, SETTINGS_FILE);
  const root = home ?? resolve(folder);
  const written = home ? readWritten(join(home, SETTINGS_FILE)) : {};
  const port = overrides.port === undefined ? undefined : Number(overrides.port);
  const flagFault =
    (port !== undefined && CHECKS.port(port)) || (overrides.class && CHECKS.class(overrides.class));
  if (flagFault) throw new WrongCall(flagFault);

  const project = resolve(root, written.project ?? ".");
  if (written.project && !isProject(project)) {
    throw new WrongCall(`The project "${project}" has no compile.json or compile.js.`);
  }
  const library = existsSync(join(project, "Manifest.json")) ? readLibrary(project) : null;
  const className = overrides.class ?? written.class ?? `${library?.namespace ?? "baked"}.Layouts`;
  const classFile = `${join(library?.classes ?? root, ...className.split("."))}.js`;
  const path = (key: "layouts" | "out", fallback: string): string =>
    overrides[key] ? resolve(folder, overrides[key]) : resolve(root, written[key] ?? fallback);
  const layouts = path("layouts", "layouts");
  if (existsSync(layouts) && !statSync(layouts).isDirectory()) {
    throw new WrongCall(`The layout folder ${layouts} is a file. Name another with --layouts.`);
  }
  return {
    root,
    layouts,
    project: isProject(project) ? project : null,
    application: written.application ?? null,
    class: className,
    out: path("out", classFile),
    port: port ?? written.port ?? null,
    origins: written.origins ?? [],
    allow: written.allow ?? [],
    bakeOnCompile: written.bakeOnCompile ?? false,
    editor: written.editor ?? {},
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

function readWritten(path: string): Written {
  const file = relative("", path);
  try {
    const source = decodeText(readFileSync(path), file);
    const data = parseJson(source, file);
    const faults = faultsIn(data);
    if (faults.length > 0) throw new InvalidLayout(file, locateFaults(source, faults));
    return data as Written;
  } catch (error) {
    throw error instanceof InvalidLayout ? new WrongCall(error.message) : error;
  }
}

function faultsIn(data: unknown): PathFault[] {
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    return [{ path: [], message: "Expected an object of settings." }];
  }
  const checks = new Map(Object.entries(CHECKS));
  return Object.entries(data).flatMap(([key, value]) => {
    const check = checks.get(key);
    const message = check
      ? check(value)
      : `There is no setting "${key}".${didYouMean(key, checks.keys())}`;
    return message ? [{ path: [key], message, atKey: !check }] : [];
  });
}
