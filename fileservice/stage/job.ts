import type { Library } from "./library";

/** What the service asks of the compiler's process, whose working folder is the project. */
export interface CompileJob {
  /** The folder of the `@qooxdoo/framework` package to compile with. */
  readonly framework: string;
  /** An empty folder. */
  readonly output: string;
  /** An earlier output whose unchanged classes need no compiling. */
  readonly seed: string | null;
  /** Left out of the stage, because it changes with every save. */
  readonly bakedClass: string | null;
  /** The project's application to take the theme and environment from; null for its default. */
  readonly application: string | null;
}

/** What a project consists of, known only once the compiler has run its compile.js. */
export interface ProjectParts {
  /** The project's own first, and never the framework. */
  readonly libraries: readonly Library[];
  readonly locales: readonly string[];
  /** Every file and folder that the compiler reads, the framework apart. */
  readonly inputs: readonly string[];
}

export type CompilerMessage =
  | { readonly type: "parts"; readonly parts: ProjectParts }
  | { readonly type: "externalScripts"; readonly urls: readonly string[] }
  | { readonly type: "progress"; readonly message: string };

/** Set in the compiler's process, so that a project's compile hooks can tell. */
export const JOB_VARIABLE = "QXLAYOUT_STAGE";
