/**
 * The entry of the process that compiles a stage. It runs the project's own `qx compile`, so that
 * compile.js and packages work as they always do, and steps in at two points: to change the
 * configuration, and to compile on request in place of the slow pass that collects meta data.
 */
import { on } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundle, scriptsOf } from "./bundle";
import type { Analyser, Compiler, Maker } from "./compilerApi";
import { recordPrinting, replaceFileFunctions, trackWriteStreams } from "./compilerIo";
import { JOB_VARIABLE, type CompileJob, type CompileRequest, type CompilerMessage } from "./job";
import { OutputCopies } from "./outputCopies";
import { forgetChangedClasses, plantSeed, seedOf, writeSeed, type Seed } from "./seed";
import { configureStage } from "./stageConfig";

const job: CompileJob = JSON.parse(process.env[JOB_VARIABLE] ?? "");
const entry = join(job.framework, "lib", "compiler", "index.js");
const requests = on(process, "message") as AsyncIterable<[CompileRequest]>;
const takePrinted = recordPrinting();
const streamsClosed = trackWriteStreams(job.output);

process.on("disconnect", () => process.exit(1));
process.argv = [process.execPath, entry, "compile", "--target=source", "--feedback=false"];
const compiler: Compiler = createRequire(entry)(entry);
replaceFileFunctions(compiler, job.output);
// It would take the qooxdoo that is nearest to this script, which need not be the project's.
compiler.tool.config.Utils.getQxPath = async () => job.framework;

const command = compiler.tool.cli.commands.Compile.prototype;
const { createMakersFromConfig } = command;

command.createMakersFromConfig = async function (config) {
  try {
    const { parts, partNames } = configureStage(config, job);
    await send({ type: "parts", parts });
    const makers = await createMakersFromConfig.call(this, config);
    for (const maker of makers) takeOver(maker, partNames);
    // The compiler adds to this list in each compile, and would keep them all in memory through it.
    this.addListener("writtenApplications", (event) => void event.getData().splice(0));
    return makers;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
};

function takeOver(maker: Maker, partNames: string[]): void {
  const analyser = maker.getAnalyser();
  const analyse = analyser.analyseClasses.bind(analyser);
  /** What the compile before this one left. */
  let last: Seed | null = null;
  analyser.analyseClasses = async () => {
    if (last) forgetChangedClasses(analyser, last);
    else if (job.seed) plantSeed(analyser, job.seed);
    await analyse();
    // It asks for Node's crypto only outside a browser. Bundling that takes seconds and a megabyte.
    delete analyser.getDatabase().classInfo?.["qx.util.Uuid"]?.commonjsModules;
    if (!last) await send({ type: "progress", message: "Collecting images and translations" });
  };

  keepFontPaths(analyser);

  let compiled = 0;
  analyser.addListener("compiledClass", () => {
    if (++compiled % 50 === 0) void send({ type: "progress", message: `${compiled} classes done` });
  });

  let scripts: string[] = [];
  const target = maker.getTarget();
  let preloads: string[] = [];
  target.addListener("writtenApplication", () => {
    scripts = scriptsOf(target.getAppMeta());
    preloads = target.getAppMeta().getPreloads().urisBefore;
  });

  const copies = new OutputCopies(job.output);
  const make = maker.make.bind(maker);
  maker.setNoErase(true);
  maker.make = async () => {
    for await (const [{ destination }] of requests) {
      compiled = 0;
      await make();
      await streamsClosed();
      if (!last) stopScanning(maker);
      last = seedOf(analyser, last);
      const printed = takePrinted();
      if (!maker.getSuccess()) {
        await send({ type: "failed", printed });
        continue;
      }
      bundle(job.output, destination, scripts, partNames, copies);
      writeSeed(last, destination);
      const externalScripts = preloads.flatMap((uri) => /^__external__:(.*)/.exec(uri)?.[1] ?? []);
      await send({ type: "done", externalScripts });
      // Node would let the leftovers of many compiles pile up first.
      globalThis.gc?.();
    }
  };
}

/**
 * The compiler takes a font for a local one by the paths that it strikes from the font's list. With
 * those gone, its next compile would load the font from another host.
 */
function keepFontPaths(analyser: Analyser): void {
  const getFont = analyser.getFont?.bind(analyser);
  if (!getFont) return;
  const declared = new WeakMap<object, string[]>();
  analyser.getFont = (name, create) => {
    const font = getFont(name, create);
    for (const face of font?.getFontFaces() ?? []) {
      face.paths = declared.get(face) ?? face.paths;
      declared.set(face, face.paths);
    }
    return font;
  };
}

/** The files stay the same ones for as long as this process runs, so one look at them is enough. */
function stopScanning(maker: Maker): void {
  const analyser = maker.getAnalyser();
  analyser.initialScan = (done) => done();
  for (const library of analyser.getLibraries()) library.scanForClasses = (done) => done();
}

function send(message: CompilerMessage): Promise<void> {
  return new Promise((resolve) => process.send?.(message, undefined, {}, () => resolve()));
}
