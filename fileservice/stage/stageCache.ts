import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import { basename, join } from "node:path";
import { errorCode } from "../files/errorCode";
import { retryWhileHeld } from "../files/heldFile";
import { replaceFile } from "../files/replaceFile";
import { findUpward } from "../settings/settings";
import type { ProjectParts } from "./job";

/** A compiled stage. Its folder never changes once it has its name. */
export interface CompiledStage {
  readonly version: string;
  readonly folder: string;
  readonly parts: ProjectParts;
  /** Scripts that the project's libraries load from other hosts. */
  readonly externalScripts: readonly string[];
}

const KEPT = 5;
const WORK_PREFIX = "work-";
/** A running service touches its stage more often than this, so that others leave it alone. */
export const IN_USE_MS = 5 * 60_000;

/** Compiled stages by the fingerprint of their sources. Several services may share it. */
export class StageCache {
  readonly folder: string;

  constructor(project: string) {
    const holder = findUpward(project, "node_modules");
    this.folder = holder
      ? join(holder, "node_modules", ".cache", "qxlayout", "stages")
      : join(project, ".qxlayout", "stages");
  }

  async get(version: string): Promise<CompiledStage | null> {
    const folder = join(this.folder, version);
    const text = await unlessMissing(fs.readFile(join(folder, "stage.json"), "utf8"));
    if (text === null) return null;
    await this.touch(folder);
    return { ...JSON.parse(text), version, folder };
  }

  /** The stage that was last compiled with a configuration. */
  async latest(configuration: string): Promise<CompiledStage | null> {
    const version = await unlessMissing(fs.readFile(this.pointer(configuration), "utf8"));
    return version ? this.get(version) : null;
  }

  /** Marks a stage or a work folder as in use. */
  async touch(folder: string): Promise<void> {
    await unlessMissing(fs.utimes(folder, new Date(), new Date()));
  }

  /** An empty folder for the compiler to write into. */
  async createWorkFolder(): Promise<string> {
    await fs.mkdir(this.folder, { recursive: true });
    await fs.writeFile(join(this.folder, ".gitignore"), "*\n");
    return fs.mkdtemp(join(this.folder, WORK_PREFIX));
  }

  /** Moves the work folder `stage.folder` to its place. */
  async add(stage: CompiledStage, configuration: string): Promise<CompiledStage> {
    const { version, parts, externalScripts } = stage;
    const folder = join(this.folder, version);
    await fs.writeFile(
      join(stage.folder, "stage.json"),
      JSON.stringify({ parts, externalScripts }),
    );
    await retryWhileHeld(stage.folder, () =>
      fs.rename(stage.folder, folder).catch((error: unknown) => {
        // Another service may have compiled the same.
        if (!existsSync(folder)) throw error;
      }),
    );
    await replaceFile(this.pointer(configuration), version);
    return { ...stage, folder };
  }

  /** Removes what nobody has used lately, but for the newest few. */
  async prune(): Promise<void> {
    const names = (await fs.readdir(this.folder)).filter((name) => !name.includes("."));
    const stages = await Promise.all(
      names.map(async (name) => {
        const path = join(this.folder, name);
        return { path, used: (await unlessMissing(fs.stat(path)))?.mtimeMs ?? 0 };
      }),
    );
    for (const { path, used } of stages.sort((a, b) => b.used - a.used).slice(KEPT)) {
      // A large project may compile for long with nothing touching its work folder.
      const patience = basename(path).startsWith(WORK_PREFIX) ? 12 * IN_USE_MS : IN_USE_MS;
      if (Date.now() - used > patience) await fs.rm(path, { recursive: true, force: true });
    }
  }

  private pointer(configuration: string): string {
    return join(this.folder, `${configuration}.latest`);
  }
}

function unlessMissing<T>(operation: Promise<T>): Promise<T | null> {
  return operation.catch((error: unknown) => {
    if (errorCode(error) === "ENOENT") return null;
    throw error;
  });
}
