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

export function messageOf(error: unknown): string {
  // Not `instanceof`: an error may come from another window, and qooxdoo throws its own kinds.
  if (typeof error === "object" && error !== null && "message" in error) {
    return String(error.message);
  }
  return String(error);
}
