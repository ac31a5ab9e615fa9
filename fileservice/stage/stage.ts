import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { StageStatus } from "../../editor/providers/project";
import { installation } from "../settings/installation";
import type { ProjectParts } from "./job";
import type { CompiledStage } from "./stageCache";

/** What the canvas runs, as it is at this moment. */
export interface Stage {
  readonly status: StageStatus;
  /** The last good one. */
  readonly compiled: CompiledStage | null;
  /** May be incomplete while the project has not been compiled. */
  readonly parts: ProjectParts;
  /** The folder of an earlier or the current version. */
  folderOf(version: string): string;
  close(): Promise<void>;
}

export function stockStage(): CompiledStage {
  return {
    version: `stock-${readFileSync(join(installation.stock, "version.txt"), "utf8")}`,
    folder: installation.stock,
    parts: { libraries: [], locales: ["en"], inputs: [] },
    externalScripts: [],
  };
}

/** Without a project there is nothing to compile. */
export function stageWithoutProject(): Stage {
  const compiled = stockStage();
  return {
    status: { state: "ready", version: compiled.version, message: "" },
    compiled,
    parts: compiled.parts,
    folderOf: () => compiled.folder,
    close: async () => {},
  };
}
