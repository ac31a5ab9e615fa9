import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, type ParseError } from "jsonc-parser";
import { formatFault } from "../../editor/document/fault";
import { positionAt } from "../../editor/document/syntax";

/** A qooxdoo library. Its paths are relative to the project, unless it was named absolutely. */
export interface Library {
  readonly name: string;
  readonly namespace: string;
  readonly manifest: string;
  readonly classes: string;
  /** This folder and the next need not exist. */
  readonly resources: string;
  readonly translations: string;
  /** A package that brings an application of its own, such as the API viewer, has no widgets. */
  readonly isTool: boolean;
}

interface Manifest {
  info?: { name?: string };
  provides?: {
    namespace?: string;
    class?: string;
    resource?: string;
    translation?: string;
    application?: unknown;
  };
}

/** A folder that the manifest leaves out is where qooxdoo's compiler then looks for it. */
export function readLibrary(folder: string): Library {
  const manifest = join(folder, "Manifest.json");
  const text = readFileSync(manifest, "utf8").replace(/^\ufeff/, "");
  const errors: ParseError[] = [];
  const { info, provides }: Manifest = parse(text, errors, { allowTrailingComma: true }) ?? {};
  if (errors[0]) {
    const position = positionAt(text, errors[0].offset);
    throw new Error(formatFault(manifest, { ...position, message: "This is not valid JSON." }));
  }
  if (!provides?.namespace) throw new Error(`${manifest} names no "provides.namespace".`);
  return {
    name: info?.name || provides.namespace,
    namespace: provides.namespace,
    manifest,
    classes: join(folder, provides.class ?? "source/class"),
    resources: join(folder, provides.resource || "source/resource"),
    translations: join(folder, provides.translation || "source/translation"),
    isTool: provides.application !== undefined,
  };
}
