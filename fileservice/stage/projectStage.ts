import { existsSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { messageOf } from "../../editor/document/fault";
import type { StageStatus } from "../../editor/providers/project";
import { installation } from "../settings/installation";
import type { Settings } from "../settings/settings";
import { compile } from "./compile";
import { Fingerprints } from "./fingerprint";
import { findFramework } from "./framework";
import type { CompilerMessage, ProjectParts } from "./job";
import { readLibrary } from "./library";
import { stockStage, type Stage } from "./stage";
import { IN_USE_MS, StageCache, type CompiledStage } from "./stageCache";

const CONFIGURATION = ["compile.json", "compile.js", "qx-lock.json", "Manifest.json"];
/** A checkout or a "save all" changes many files, and should give one compile. */
const SETTLE_MS = 200;

/** Keeps a project's stage compiled, in the background, for as long as it is open. */
export class ProjectStage implements Stage {
  status: StageStatus = { state: "compiling", version: null, message: "Looking for changes" };
  compiled: CompiledStage | null = null;
  parts: ProjectParts;

  private readonly cache: StageCache;
  private readonly fingerprints: Fingerprints;
  private readonly watchers: FSWatcher[] = [];
  private readonly closing = new AbortController();
  private readonly heartbeat: NodeJS.Timeout;
  private settling: NodeJS.Timeout | undefined;
  private queue: Promise<void>;
  /** The sources that last failed, so that a change which leaves them as they are is ignored. */
  private failed: string | null = null;

  constructor(
    private readonly project: string,
    private readonly settings: Settings,
    private readonly onStatus: (status: StageStatus) => void,
  ) {
    const own = existsSync(join(project, "Manifest.json")) ? [readLibrary(project)] : [];
    const baked = own.map(({ classes }) => `${join(classes, ...settings.class.split("."))}.js`);
    this.parts = { libraries: own, locales: ["en"], inputs: [] };
    this.cache = new StageCache(project);
    this.fingerprints = new Fingerprints(project, [settings.out, ...baked]);
    this.watch(CONFIGURATION);
    this.heartbeat = setInterval(() => {
      if (this.compiled) this.cache.touch(this.compiled.version).catch(console.error);
    }, IN_USE_MS / 3);
    this.queue = this.refresh();
  }

  folderOf(version: string): string {
    return join(this.cache.folder, version);
  }

  async close(): Promise<void> {
    this.closing.abort();
    clearInterval(this.heartbeat);
    clearTimeout(this.settling);
    await this.queue;
    await Promise.all(this.watchers.map((watcher) => watcher.close()));
  }

  private schedule(): void {
    clearTimeout(this.settling);
    if (this.closing.signal.aborted) return;
    this.settling = setTimeout(() => {
      this.queue = this.queue.then(() => this.refresh());
    }, SETTLE_MS);
  }

  private async refresh(): Promise<void> {
    let latest: CompiledStage | null = null;
    try {
      const framework = findFramework(this.project);
      const { application, class: bakedClass } = this.settings;
      const driver = await readFile(installation.compiler, "utf8");
      const salt = [framework.version, driver, application, bakedClass];
      const configuration = await this.fingerprints.of(CONFIGURATION, salt);
      latest = await this.cache.latest(configuration);
      if (latest && !this.failed) this.follow(latest.parts);
      const version = await this.fingerprints.of(this.parts.inputs, configuration);
      if (version === this.failed) return;
      const stage =
        (await this.cache.get(version)) ??
        (await this.compile(framework.folder, configuration, latest ?? stockStage()));
      if (!stage) return this.schedule();
      this.failed = null;
      this.compiled = stage;
      this.follow(stage.parts);
      this.report("ready", "");
    } catch (error) {
      if (this.closing.signal.aborted) return;
      this.compiled ??= latest ?? stockStage();
      this.report("failed", messageOf(error));
    }
  }

  /** Null if the sources changed meanwhile, for then the output is of no known version. */
  private async compile(
    framework: string,
    configuration: string,
    seed: CompiledStage,
  ): Promise<CompiledStage | null> {
    this.failed = null;
    this.report("compiling", "Compiling the project");
    const { application, class: bakedClass } = this.settings;
    const output = await this.cache.createWorkFolder();
    const fingerprint = (): Promise<string> =>
      this.fingerprints.of(this.parts.inputs, configuration);
    let before: Promise<string | null> = Promise.resolve(null);
    let externalScripts: readonly string[] = [];
    const listener = (message: CompilerMessage): void => {
      if (message.type === "progress") this.report("compiling", message.message);
      else if (message.type === "externalScripts") externalScripts = message.urls;
      else {
        this.follow(message.parts);
        // If the sources cannot be read, the second look at them reports that.
        before = fingerprint().catch(() => null);
      }
    };
    try {
      const job = { framework, output, seed: seed.folder, bakedClass, application };
      await compile(this.project, job, listener, this.closing.signal);
      const version = await fingerprint();
      if (version !== (await before)) return null;
      const stage = { version, folder: output, parts: this.parts, externalScripts };
      return await this.cache.add(stage, configuration);
    } catch (error) {
      this.failed = (await before) ?? (await fingerprint());
      throw error;
    } finally {
      await rm(output, { recursive: true, force: true });
    }
  }

  private follow(parts: ProjectParts): void {
    const added = parts.inputs.filter((path) => !this.parts.inputs.includes(path));
    this.parts = parts;
    if (added.length > 0) this.watch(added);
  }

  /** Looks again once the watch has begun, since a change before then raises no event. */
  private watch(paths: readonly string[]): void {
    const absolute = paths.map((path) => resolve(this.project, path));
    const watcher = watch(absolute, { ignoreInitial: true })
      .on("ready", () => this.schedule())
      .on("all", (_event, path) => this.fingerprints.ignores(path) || this.schedule())
      .on("error", (error) => console.error(`Cannot watch the project: ${messageOf(error)}`));
    this.watchers.push(watcher);
  }

  private report(state: StageStatus["state"], message: string): void {
    const status = { state, version: this.compiled?.version ?? null, message };
    if (JSON.stringify(status) === JSON.stringify(this.status)) return;
    this.status = status;
    this.onStatus(status);
  }
}
