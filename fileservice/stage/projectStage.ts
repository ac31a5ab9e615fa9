import { existsSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { messageOf } from "../../editor/document/fault";
import type { StageStatus } from "../../editor/providers/project";
import { installation } from "../settings/installation";
import type { Settings } from "../settings/settings";
import { fingerprintOf, Fingerprints } from "./fingerprint";
import { findFramework } from "./framework";
import type { CompilerNews, ProjectParts } from "./job";
import { readLibrary } from "./library";
import { stockStage, type Stage } from "./stage";
import { IN_USE_MS, StageCache, type CompiledStage } from "./stageCache";
import { StageCompiler } from "./stageCompiler";

const CONFIGURATION = ["compile.json", "compile.js", "qx-lock.json", "Manifest.json"];
/** A checkout or a "save all" changes many files, and should give one compile. */
const SETTLE_MS = 200;

/** Fingerprints of a project's files at one moment. */
interface Sources {
  /** Of everything. It names the stage that is compiled from them. */
  readonly version: string;
  /** Of everything but the text of the classes. While it stays, the same compiler can go on. */
  readonly outline: string;
}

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
  private compiler: StageCompiler | null = null;
  /** What the compiler has read, if it is known. See `Sources.outline`. */
  private compilerOutline: string | null = null;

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
      const { compiled, compiler } = this;
      if (compiled) this.cache.touch(this.folderOf(compiled.version)).catch(console.error);
      if (compiler) this.cache.touch(compiler.job.output).catch(console.error);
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
    await this.compiler?.close();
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
      const sources = await this.readSources(configuration);
      if (sources.version === this.failed) return;
      const cached = await this.cache.get(sources.version);
      const stage =
        cached ??
        (await this.compile(framework.folder, configuration, sources, latest ?? stockStage()));
      if (!stage) return this.schedule();
      this.failed = null;
      this.compiled = stage;
      this.follow(stage.parts);
      this.report("ready", "");
      if (!cached) await this.cache.prune().catch(console.error);
    } catch (error) {
      if (this.closing.signal.aborted) return;
      this.compiled ??= latest ?? stockStage();
      this.report("failed", messageOf(error));
    }
  }

  private async readSources(configuration: string): Promise<Sources> {
    const { inputs, libraries } = this.parts;
    const files = await this.fingerprints.read(inputs);
    const folders = libraries.map((it) => join(it.classes, ...it.namespace.split(".")) + sep);
    const isClass = (path: string): boolean =>
      /\.[jt]s$/.test(path) && folders.some((folder) => path.startsWith(folder));
    const unread = files.map((file) => (isClass(file.path) ? { ...file, hash: "" } : file));
    return {
      version: fingerprintOf(files, configuration),
      outline: fingerprintOf(unread, configuration),
    };
  }

  /** Null if the sources changed meanwhile, for then the output is of no known version. */
  private async compile(
    framework: string,
    configuration: string,
    sources: Sources,
    seed: CompiledStage,
  ): Promise<CompiledStage | null> {
    this.failed = null;
    this.report("compiling", "Compiling the project");
    const compiler = await this.compilerFor(sources, framework, seed);
    const folder = await this.cache.createWorkFolder();
    let before: Promise<Sources | null> = Promise.resolve(sources);
    const listener = (news: CompilerNews): void => {
      if (news.type === "progress") return this.report("compiling", news.message);
      this.follow(news.parts);
      // If the sources cannot be read, the second look at them reports that.
      before = this.readSources(configuration).catch(() => null);
    };
    try {
      const externalScripts = await compiler.compile(folder, listener);
      const { version } = await this.readSources(configuration);
      if (version !== (await before)?.version) return null;
      const stage = { version, folder, parts: this.parts, externalScripts };
      return await this.cache.add(stage, configuration);
    } catch (error) {
      this.failed = ((await before) ?? (await this.readSources(configuration))).version;
      throw error;
    } finally {
      this.compilerOutline = (await before)?.outline ?? null;
      await rm(folder, { recursive: true, force: true });
    }
  }

  /** The running compiler if only the text of classes has changed, and otherwise a new one. */
  private async compilerFor(
    sources: Sources,
    framework: string,
    seed: CompiledStage,
  ): Promise<StageCompiler> {
    const running = this.compiler;
    const isUsable = running?.isRunning && existsSync(running.job.output);
    if (isUsable && sources.outline === this.compilerOutline) return running;
    await running?.close();
    const { application, class: bakedClass } = this.settings;
    const output = await this.cache.createWorkFolder();
    const job = { framework, output, seed: seed.folder, bakedClass, application };
    this.compiler = new StageCompiler(this.project, job);
    // If the stage was closed meanwhile, nothing else would end this process.
    if (this.closing.signal.aborted) await this.compiler.close();
    return this.compiler;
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
