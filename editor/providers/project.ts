/** What the file service tells the editor about the project, beside its layouts. */

/** The name of a `<meta>` in the service's pages. Its content leads from the page to the service. */
export const SERVICE_META = "qxlayout-service";

export interface StageStatus {
  /** After `failed`, the last good stage is still served if `version` is not null. */
  readonly state: "compiling" | "ready" | "failed";
  /** Changes whenever `/stage/` serves something new. Null until there is a stage. */
  readonly version: string | null;
  /** Progress while compiling, the compiler's message after a failure. */
  readonly message: string;
}

/** The `editor` key of qxlayout.json. */
export interface EditorSettings {
  /** The ID of the provider to start with. */
  readonly provider?: string;
  /** A database's URL, without credentials. */
  readonly couchdb?: string;
  readonly branch?: string;
  /** The path of the project's extension. */
  readonly extension?: string;
}

/** `GET /api/uses` lists these: a place where the project's code asks for a code ID. */
export interface IdUse {
  /** The layout. Null if the code does not show which. */
  readonly name: string | null;
  /** A code ID, or a path of them. */
  readonly id: string;
  /** From the project's folder. */
  readonly file: string;
  readonly line: number;
}

/** `GET /api/project` */
export interface ProjectInfo {
  readonly name: string;
  /** The namespaces of the project and its libraries, the project's own first. */
  readonly namespaces: readonly string[];
  readonly locales: readonly string[];
  readonly bakedClass: string;
  /** Class names and `prefix.*` patterns that layouts may name beyond the usual kinds. */
  readonly allow: readonly string[];
  /** Where the project's application is served, from the service's address, if it has one. */
  readonly applicationUrl: string | null;
  readonly editor: EditorSettings;
  readonly stage: StageStatus;
}

export interface ParameterDocs {
  readonly name: string;
  /** As the doc comment writes it, such as `String` or `Integer|null`. Empty if it does not say. */
  readonly type: string;
  readonly optional: boolean;
  /** The code of its default value, or empty. */
  readonly fallback: string;
  readonly text: string;
}

export interface ConstructorDocs {
  /** The class itself, or the superclass that its arguments go to. */
  readonly declaredIn: string;
  readonly parameters: readonly ParameterDocs[];
}

/** `GET /api/docs/<class or mixin>`: its doc comments as plain text. Only `construct` is inherited. */
export interface ClassDocs {
  readonly description: string;
  readonly properties: Readonly<Record<string, string>>;
  readonly events: Readonly<Record<string, string>>;
  readonly construct: ConstructorDocs;
}

/** The answer to `PUT` and `DELETE /api/layouts/<name>`. A fault in the bake does not undo it. */
export interface SaveAnswer {
  /** Null after `DELETE`. */
  readonly revision: string | null;
  /** Why the baked class was left as it was, each as `file:line:column: message`. */
  readonly faults: readonly string[];
}

/** `GET /api/translations`: the project's own .po files, as `{ locale: { msgid: msgstr } }`. */
export type Translations = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** The body of `PUT /api/translations/<locale>`. An empty `msgstr` means untranslated. */
export interface TranslationEdit {
  readonly msgid: string;
  readonly msgstr: string;
}

/** The JSON in each message of the event stream at `GET /api/events`. */
export type ServiceEvent =
  | { readonly type: "layout"; readonly name: string; readonly revision: string | null }
  | { readonly type: "stage"; readonly stage: StageStatus }
  | { readonly type: "baked"; readonly faults: readonly string[] };
