/**
 * The JSON Schema of qxlayout.json. A new setting takes one entry here: its check, its type in
 * `Settings`, its default and the shipped schema all follow from that.
 */
import { messageOf } from "../../editor/document/fault";
import { classNameFault } from "../../editor/document/names";
import { CouchAddress } from "../../editor/providers/pouch/address";
import { Branch } from "../../editor/providers/pouch/documents";
import type { EditorSettings } from "../../editor/providers/project";

/** The schema's own formats. Each gives the reason to refuse a string, or null. */
export const FORMAT_FAULTS = {
  "class-name": classNameFault,
  origin: (url) =>
    URL.canParse(url) && new URL(url).origin === url ? null : "This is not an origin.",
  "couchdb-url": (url) => thrownBy(() => new CouchAddress({ url })) ?? credentialsFault(url),
  "branch-name": (name) => thrownBy(() => new Branch(name)),
} satisfies Record<string, (value: string) => string | null>;

/** The same formats as ajv takes them. */
export const FORMATS = Object.fromEntries(
  Object.entries(FORMAT_FAULTS).map(([name, fault]) => [name, (value: string) => !fault(value)]),
);

export interface Schema {
  readonly type: "string" | "integer" | "boolean" | "array" | "object";
  readonly description?: string;
  /** Without one, a setting that is left out is null in `Settings`. */
  readonly default?: unknown;
  /** Said of any wrong value. Without one, the message names the type or comes from the format. */
  readonly errorMessage?: string;
  readonly format?: keyof typeof FORMAT_FAULTS;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly [keyword: string]: unknown;
}

type Setting = Schema & { readonly description: string };

const TEXT = { type: "string", minLength: 1 } as const;

const EDITOR_SETTINGS = {
  provider: {
    ...TEXT,
    description:
      "The ID of the provider that the editor starts with. An extension may add its own.",
  },
  couchdb: {
    ...TEXT,
    format: "couchdb-url",
    description: "The URL of the CouchDB database to sync with, without credentials.",
  },
  branch: { ...TEXT, format: "branch-name", description: "The layouts' branch in CouchDB." },
  extension: {
    ...TEXT,
    pattern: "\\.m?js$",
    description: "The module with the project's own providers, property editors and hints.",
    errorMessage: "The extension must be a .js or .mjs file.",
  },
} as const satisfies Record<keyof EditorSettings, Setting>;

export const SETTINGS = {
  layouts: { ...TEXT, default: "layouts", description: "The folder of the layout files." },
  project: {
    ...TEXT,
    description: "The folder of compile.json or compile.js. The default is this file's.",
  },
  application: {
    ...TEXT,
    description:
      "The application whose theme and environment the canvas uses, and that /app/ runs.",
  },
  class: {
    ...TEXT,
    format: "class-name",
    description: "The name of the baked class. The default is <namespace>.Layouts.",
  },
  out: {
    ...TEXT,
    description: "The baked class's file. The default is its place among the project's classes.",
  },
  port: {
    type: "integer",
    minimum: 0,
    maximum: 65535,
    description:
      "The file service's port. The default is 8642, or any if that is taken. 0 picks any.",
    errorMessage: "A port is a whole number from 0 to 65535.",
  },
  origins: {
    type: "array",
    items: { type: "string", format: "origin" },
    default: [],
    description: "Other origins whose pages may use the file service, such as that of qx serve.",
    errorMessage: 'Expected a list of origins, such as ["http://localhost:8080"].',
  },
  allow: {
    type: "array",
    items: { type: "string", pattern: "^[\\w$]+(\\.[\\w$]+)*\\.([\\w$]+|\\*)$" },
    default: [],
    description: "Class names and prefix.* patterns that layouts may name beyond the usual kinds.",
    errorMessage: 'Expected a list of class names or patterns, such as ["shop.model.*"].',
  },
  setUp: {
    ...TEXT,
    format: "class-name",
    description: "A class whose static setUp() the canvas awaits before it builds anything.",
  },
  allowRequests: {
    type: "boolean",
    default: false,
    description: "Whether the requests of the project's code leave the canvas.",
  },
  bakeOnCompile: {
    type: "boolean",
    default: false,
    description: "Whether qx compile bakes the layouts first.",
  },
  bakeInto: {
    type: "boolean",
    description:
      "Whether the baked class takes `into`. By default it does if the project's code uses it.",
  },
  editor: {
    type: "object",
    properties: EDITOR_SETTINGS,
    additionalProperties: false,
    default: {},
    description: "What the editor starts with. The file service sends it to every browser.",
    errorMessage: 'Expected an object, such as {"provider": "files"}.',
  },
} as const satisfies Record<string, Setting>;

export const SETTINGS_SCHEMA: Schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "qxlayout.json",
  description: "The settings of qxlayout. Every key is optional, and paths start at this file.",
  type: "object",
  properties: {
    $schema: { type: "string", description: "Where a text editor finds this schema." },
    ...SETTINGS,
  },
  additionalProperties: false,
  errorMessage: "Expected an object of settings.",
  // Visual Studio Code reads these two.
  allowComments: true,
  allowTrailingCommas: true,
};

type ValueOf<Entry> = Entry extends { items: infer Item }
  ? readonly ValueOf<Item>[]
  : Entry extends { properties: infer Entries }
    ? { readonly [Key in keyof Entries]?: ValueOf<Entries[Key]> }
    : Entry extends { type: infer Type extends "string" | "integer" | "boolean" }
      ? { string: string; integer: number; boolean: boolean }[Type]
      : never;

type Entries = typeof SETTINGS;

/** Each setting as it is written, or else its default, or else null. */
export type SettingValues = {
  readonly [Key in keyof Entries]:
    ValueOf<Entries[Key]> | (Entries[Key] extends { default: unknown } ? never : null);
};

function credentialsFault(url: string): string | null {
  const { username, password } = new URL(url);
  return username || password
    ? "Leave the credentials out of the CouchDB URL: the editor asks for them."
    : null;
}

function thrownBy(attempt: () => unknown): string | null {
  try {
    attempt();
    return null;
  } catch (error) {
    return messageOf(error);
  }
}
