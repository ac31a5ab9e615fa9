/**
 * The entry of a process that runs `qx` for a test. It leaves out what no test looks at: meta data
 * and source maps. The framework's classes come from the seed that an earlier run has left, and only
 * the others are minified.
 */
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import {
  plantSeed,
  readSeed,
  seedOf,
  transpiledFile,
  writeSeed,
} from "../../fileservice/stage/seed";

const [framework, seed, ...args] = process.argv.slice(2);
const entry = join(framework, "lib", "compiler", "index.js");
const UNMINIFIED = "--minify=off";
process.argv = [process.execPath, entry, ...new Set([...args, UNMINIFIED])];
const load = createRequire(entry);
const { tool } = load(entry);

tool.compiler.MetaDatabase.prototype.addFile = async () => {};
tool.compiler.targets.meta.Javascript.prototype.getSourceMap = async () => null;
tool.utils.files.Utils.safeStat = async (path) =>
  fs.statSync(path, { throwIfNoEntry: false }) ?? null;

if (!args.includes(UNMINIFIED)) {
  // Each class is a function of its own, so it comes out as it would in the whole application.
  tool.compiler.targets.meta.Javascript.prototype.writeSourceCodeToStream = async function (out) {
    const source = fs.readFileSync(this.getFilename(), "utf8");
    const [, inOutput] = this.getFilename().split(/[\\/]transpiled[\\/]/);
    const isOurs = inOutput && !/^qx[\\/]/.test(inOutput);
    // The settings of the compiler's own minifying.
    const options = { compress: { sequences: false }, mangle: true, output: { comments: "some" } };
    out.write(isOurs ? (await load("terser").minify(source, options)).code : source);
  };
}

const { prototype } = tool.compiler.Analyser;
const { analyseClasses } = prototype;
prototype.analyseClasses = async function () {
  const isFirst = Object.keys(this.getDatabase()?.classInfo ?? {}).length === 0;
  if (isFirst && fs.existsSync(seed)) plantSeed(this, seed);
  await analyseClasses.call(this);
  if (!fs.existsSync(seed)) keepSeed(this);
};

/** Only the framework goes into the seed, so that our own classes are compiled in every run. */
function keepSeed(analyser) {
  const draft = fs.mkdtempSync(`${seed}-`);
  const database = analyser.getDatabase();
  const { classInfo } = database;
  database.classInfo = Object.fromEntries(
    Object.entries(classInfo).filter(([name]) => name.startsWith("qx.")),
  );
  writeSeed(seedOf(analyser, null), draft);
  database.classInfo = classInfo;
  for (const name of Object.keys(readSeed(draft).classes)) {
    fs.mkdirSync(dirname(transpiledFile(draft, name)), { recursive: true });
    fs.copyFileSync(analyser.getClassOutputPath(name), transpiledFile(draft, name));
  }
  if (fs.existsSync(seed)) fs.rmSync(draft, { recursive: true });
  else fs.renameSync(draft, seed);
}
