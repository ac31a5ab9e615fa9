import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "jsonc-parser";

/** A qooxdoo library. Its paths are relative to the project, unless it was named absolutely. */
export interface Library {
  readonly name: string;
  readonly namespace: string;
  readonly manifest: string;
  readonly classes: string;
  readonly resources: string | null;
  readonly translations: string | null;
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

export function readLibrary(folder: string): Library {
  const manifest = join(folder, "Manifest.json");
  const { info, provides }: Manifest = parse(readFileSync(manifest, "utf8")) ?? {};
  if (!provides?.namespace) throw new Error(`${manifest} names no "provides.namespace".`);
  return {
    name: info?.name || provides.namespace,
    namespace: provides.namespace,
    manifest,
    classes: join(folder, provides.class ?? "source/class"),
    resources: provides.resource ? join(folder, provides.resource) : null,
    translations: provides.translation ? join(folder, provides.translation) : null,
    isTool: provides.application !== undefined,
  };
}
