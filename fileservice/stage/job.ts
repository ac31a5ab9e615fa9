import type { Library } from "./library";

/** What the service asks of the compiler's process, whose working folder is the project. */
export interface CompileJob {
  /** The folder of the `@qooxdoo/framework` package to compile with. */
  readonly framework: string;
  /** An empty folder for the compiler to work in. */
  readonly output: string;
  /** An earlier stage whose unchanged classes need no compiling. */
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

/** Asks the compiler's process to compile the sources as they are now. */
export interface CompileRequest {
  /** An empty folder for the stage. */
  readonly destination: string;
}

/** What the process says along the way. The parts come once, early in its first compile. */
export type CompilerNews =
  | { readonly type: "parts"; readonly parts: ProjectParts }
  | { readonly type: "progress"; readonly message: string };

export type CompilerMessage =
  | CompilerNews
  | { readonly type: "done"; readonly externalScripts: readonly string[] }
  | { readonly type: "failed"; readonly printed: string };

/** Set in the compiler's process, so that a project's compile hooks can tell. */
export const JOB_VARIABLE = "QXLAYOUT_STAGE";
