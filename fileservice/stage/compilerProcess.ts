/**
 * The entry of the process that compiles a stage. It runs the project's own `qx compile`, so that
 * compile.js and packages work as they always do, and steps in at two points: to change the
 * configuration, and to leave before the slow pass that collects meta data.
 */
import { copyFileSync, mkdirSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { bundle, scriptsOf } from "./bundle";
import type { Compiler, Maker } from "./compilerApi";
import { JOB_VARIABLE, type CompileJob, type CompilerMessage } from "./job";
import { plantSeed, writeSeed } from "./seed";
import { configureStage } from "./stageConfig";

const job: CompileJob = JSON.parse(process.env[JOB_VARIABLE] ?? "");
const entry = join(job.framework, "lib", "compiler", "index.js");

process.on("disconnect", () => process.exit(1));
process.argv = [process.execPath, entry, "compile", "--target=source", "--feedback=false"];
const compiler: Compiler = createRequire(entry)(entry);
// The compiler's own take most of a compile that has a few classes and thousands of icons.
const files = compiler.tool.utils.files.Utils;
files.safeStat = async (path) => statSync(path, { throwIfNoEntry: false }) ?? null;
files.copyFile = async (from, to) => {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, to);
};

const command = compiler.tool.cli.commands.Compile.prototype;
const { createMakersFromConfig } = command;

command.createMakersFromConfig = async function (config) {
  try {
    const { parts, partNames } = configureStage(config, job);
    await send({ type: "parts", parts });
    const makers = await createMakersFromConfig.call(this, config);
    for (const maker of makers) takeOver(maker, partNames);
    return makers;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
};

function takeOver(maker: Maker, partNames: string[]): void {
  const analyser = maker.getAnalyser();
  const analyse = analyser.analyseClasses.bind(analyser);
  analyser.analyseClasses = async () => {
    if (job.seed) plantSeed(analyser, job.seed);
    await analyse();
    // It asks for Node's crypto only outside a browser. Bundling that takes seconds and a megabyte.
    delete analyser.getDatabase().classInfo?.["qx.util.Uuid"]?.commonjsModules;
    await send({ type: "progress", message: "Collecting images and translations" });
  };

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

  const make = maker.make.bind(maker);
  maker.setNoErase(true);
  maker.make = async () => {
    await make();
    if (!maker.getSuccess()) process.exit(1);
    writeSeed(analyser, job.output);
    bundle(job.output, scripts, partNames);
    const urls = preloads.flatMap((uri) => /^__external__:(.*)/.exec(uri)?.[1] ?? []);
    await send({ type: "externalScripts", urls });
    process.exit(0);
  };
}

function send(message: CompilerMessage): Promise<void> {
  return new Promise((resolve) => process.send?.(message, undefined, {}, () => resolve()));
}
