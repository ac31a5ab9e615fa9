export type JsonPath = readonly (string | number)[];

/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Fault extends Position {
  readonly message: string;
}

/** A fault in the data, before it is traced to a position in the text. */
export interface PathFault {
  readonly path: JsonPath;
  readonly message: string;
  /** Points at the last key of the path, not at its value. */
  readonly atKey?: boolean;
}

export function formatFault(file: string, fault: Fault): string {
  return `${file}:${fault.line}:${fault.column}: ${fault.message}`;
}

/** Thrown for a layout that cannot be read. The message has one formatted fault a line. */
export class InvalidLayout extends Error {
  override readonly name = "InvalidLayout";

  constructor(
    readonly file: string,
    readonly faults: readonly Fault[],
  ) {
    super(faults.map((fault) => formatFault(file, fault)).join("\n"));
  }
}

interface Commented {
  getComment(): string;
}

export function messageOf(error: unknown): string {
  // Not `instanceof`: an error may come from another window, and qooxdoo throws its own kinds.
  if (typeof error === "object" && error !== null && "message" in error) {
    const message = String(error.message);
    // Where qooxdoo's message says nothing, the reason is in its comment.
    const isEmpty = /^(error|Called assert with 'false')$/.test(message);
    const comment = isEmpty && "getComment" in error && (error as Commented).getComment();
    return comment || message;
  }
  return String(error);
}
