import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Analyser, ClassInfo, Environment } from "./compilerApi";

/**
 * The compiler knows a class as unchanged by its path and time, and drops everything when any
 * setting differs. A seed knows it by content, so it holds across folders, projects and machines.
 */
export interface Seed {
  readonly environment: Environment;
  readonly mangling: string;
  readonly manglePrefixes: unknown;
  readonly classes: Record<string, { readonly hash: string; readonly info: ClassInfo }>;
}

const SEED_FILE = "seed.json";

/** Where an output keeps the compiled code of one class, comments included. */
export function transpiledFile(output: string, className: string): string {
  return `${join(output, "transpiled", ...className.split("."))}.js`;
}

export function readSeed(output: string): Seed {
  return JSON.parse(fs.readFileSync(join(output, SEED_FILE), "utf8"));
}

/** Tells the compiler that it has already compiled whatever would come out as in `folder`. */
export function plantSeed(analyser: Analyser, folder: string): void {
  const seed = readSeed(folder);
  const environment = analyser.getEnvironment();
  // The compiler writes the value of a setting into each class that names it.
  const changedKeys = Object.keys({ ...environment, ...seed.environment }).filter(
    (key) => !isDeepStrictEqual(environment[key], seed.environment[key]),
  );
  if (seed.mangling !== analyser.getManglePrivates()) return;
  if (seed.environment["qx.compiler.version"] !== environment["qx.compiler.version"]) return;
  if (changedKeys.includes("qx.environment.allowRuntimeMutations")) return;

  const database = analyser.getDatabase();
  database.manglePrefixes = seed.manglePrefixes;
  database.classInfo = {};
  for (const [className, { hash, info }] of Object.entries(seed.classes)) {
    // A warning about an unknown name can go away without its class changing.
    if (info.markers?.length && !className.startsWith("qx.")) continue;
    const filename = sourceFile(analyser, className);
    if (!filename) continue;
    const source = fs.readFileSync(filename, "utf8");
    if (hashOf(source) !== hash || changedKeys.some((key) => source.includes(key))) continue;
    const output = analyser.getClassOutputPath(className);
    fs.mkdirSync(dirname(output), { recursive: true });
    const earlier = transpiledFile(folder, className);
    fs.writeFileSync(output, fs.readFileSync(earlier));
    // An older compiler keeps a class's meta data beside it, and compiles it again without that.
    if (fs.existsSync(metaFile(earlier))) fs.copyFileSync(metaFile(earlier), metaFile(output));
    database.classInfo[className] = { ...info, filename, mtime: fs.statSync(filename).mtime };
  }
}

/** Has the compiler compile each class whose text is not as in `seed`, whatever its file's time. */
export function forgetChangedClasses(analyser: Analyser, seed: Seed): void {
  const { classInfo = {} } = analyser.getDatabase();
  for (const [className, { filename, libraryName, fatalCompileError }] of Object.entries(
    classInfo,
  )) {
    if (libraryName === "qx") continue;
    const isSame = seed.classes[className]?.hash === hashOf(fs.readFileSync(filename, "utf8"));
    // A class that failed says why only while it is being compiled.
    if (!isSame || fatalCompileError) delete classInfo[className];
  }
}

/** What the compiler has compiled. `earlier` is from this process, and spares reading qooxdoo again. */
export function seedOf(analyser: Analyser, earlier: Seed | null): Seed {
  const { classInfo = {}, manglePrefixes } = analyser.getDatabase();
  const classes: Seed["classes"] = {};
  for (const [className, info] of Object.entries(classInfo)) {
    const known = info.libraryName === "qx" ? earlier?.classes[className] : undefined;
    const hash = known?.hash ?? hashOf(fs.readFileSync(info.filename, "utf8"));
    classes[className] = { hash, info: { ...info, filename: "", mtime: "" } };
  }
  const environment = { ...analyser.getEnvironment(), "qx.compiler.outputDir": "" };
  return { environment, mangling: analyser.getManglePrivates(), manglePrefixes, classes };
}

export function writeSeed(seed: Seed, folder: string): void {
  fs.writeFileSync(join(folder, SEED_FILE), JSON.stringify(seed));
}

function metaFile(transpiled: string): string {
  return transpiled.replace(/\.js$/, ".json");
}

function sourceFile(analyser: Analyser, className: string): string | null {
  const library = analyser.getLibraryFromClassname(className);
  const file = library && analyser.getClassSourcePath(library, className);
  return file && fs.existsSync(file) ? file : null;
}

function hashOf(source: string): string {
  return createHash("sha1").update(source).digest("base64");
}
