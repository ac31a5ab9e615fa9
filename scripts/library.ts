/** Builds the runtime as a qooxdoo library: one class for each thing that an application may name. */
import { existsSync, statSync } from "node:fs";
import { readFile, readdir, rm } from "node:fs/promises";
import { join, relative, resolve } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { installation } from "../fileservice/settings/installation";
import { writeIfChanged } from "./bundles";
import { QOOXDOO_SYNTAX } from "./toolchain";

/** A class's name, its module below `editor/`, and that module's export. */
type Part = readonly [name: string, module: string, exported: string];

/** These go through qooxdoo's compiler, which sees what they use and drops what a build does not. */
const COMPILED: readonly Part[] = [
  ["qxlayout.Loader", "runtime/loader", "Loader"],
  ["qxlayout.Live", "runtime/live", "Live"],
];

/** These come as scripts that their classes name: Babel's default settings would double their size. */
const EXTERNAL: readonly Part[] = [
  ["qxlayout.Source", "runtime/source", "Source"],
  ["qxlayout.Capture", "runtime/capture/library", "Capture"],
  ["qxlayout.provider.Memory", "providers/memory", "MemoryProvider"],
  ["qxlayout.provider.LocalStorage", "providers/localStorage", "LocalStorageProvider"],
  ["qxlayout.provider.FileService", "providers/fileService", "FileServiceProvider"],
  ["qxlayout.provider.PouchDB", "providers/pouch", "PouchProvider"],
];

/** What a script uses, since the compiler does not read it. */
const USES: Readonly<Record<string, readonly string[]>> = {
  "qxlayout.Source": [
    "qxlayout.Loader",
    "qx.locale.Manager",
    "qx.locale.Number",
    "qx.ui.form.IStringForm",
  ],
  "qxlayout.Capture": [
    "qx.locale.Manager",
    "qx.ui.basic.Label",
    "qx.ui.container.Composite",
    "qx.ui.window.Desktop",
    "qx.util.PropertyUtil",
  ],
};

/** Only the schema needs the descriptions of the format's keys, so applications do not get them. */
const withoutDescriptions: Plugin = {
  name: "without-descriptions",
  setup(bundler) {
    bundler.onLoad({ filter: /document[\\/]format[\\/]keys\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(
        /\babout:\s*(["'])(?:\\.|(?!\1).)*\1,?/g,
        "",
      ),
      loader: "ts",
    }));
  },
};

async function bundle(
  [, module, exported]: Part,
  use: string,
  options: BuildOptions,
  inputs: Set<string>,
): Promise<string> {
  const { outputFiles, metafile } = await build({
    ...options,
    stdin: {
      contents: `import { ${exported} } from "./editor/${module}";\n${use}`,
      resolveDir: installation.root,
    },
    absWorkingDir: installation.root,
    plugins: [withoutDescriptions],
    bundle: true,
    write: false,
    metafile: true,
    format: "iife",
    logLevel: "warning",
  });
  for (const input of Object.keys(metafile.inputs)) inputs.add(input);
  return outputFiles[0]!.text;
}

/** terser reuses the names of variables more than esbuild does, which gzips about 3% smaller. */
async function withReusedNames(script: string): Promise<string> {
  const { minify } = await import("terser");
  const { code } = await minify(script, { compress: false, format: { ascii_only: true } });
  return `${code}\n`;
}

/** The compiler insists on a definition, even where `code` then puts something else in its place. */
function classFile(name: string, about: string, hints: readonly string[], code: string): string {
  const comment = [about, ...(hints.length ? ["", ...hints] : [])].map((line) =>
    ` * ${line}`.trimEnd(),
  );
  return `/**\n${comment.join("\n")}\n */\nqx.Class.define("${name}", { type: "static" });\n${code}`;
}

async function manifest(): Promise<string> {
  const { version } = JSON.parse(await readFile(join(installation.root, "package.json"), "utf8"));
  const summary = "Loads the layouts that were made with qxlayout";
  const content = {
    $schema: "https://qooxdoo.org/schema/Manifest-2-0-0.json",
    info: {
      name: "qxlayout",
      summary,
      description: "",
      homepage: "",
      license: "",
      authors: [],
      version,
    },
    provides: { namespace: "qxlayout", encoding: "utf-8", class: "class", resource: "resource" },
  };
  return `${JSON.stringify(content, null, 2)}\n`;
}

/** The library's files, by their paths in it. Adds what they are made from to `inputs`. */
async function libraryFiles(inputs: Set<string>): Promise<Map<string, string>> {
  const files = new Map([["Manifest.json", await manifest()]]);
  const addClass = (name: string, about: string, hints: string[], code: string): void =>
    void files.set(`class/${name.replaceAll(".", "/")}.js`, classFile(name, about, hints, code));

  for (const part of COMPILED) {
    const [name, module, exported] = part;
    const code = await bundle(part, `Object.assign(${name}, ${exported});`, QOOXDOO_SYNTAX, inputs);
    addClass(name, `Built from editor/${module}.ts.`, [], code);
  }
  for (const part of EXTERNAL) {
    const [name, module, exported] = part;
    const script = `${name.replaceAll(".", "/")}.js`;
    // The script runs before qooxdoo does, so it leaves its class where the class file finds it.
    const handOver = `window["${name}"]`;
    const options = { target: "es2022", minify: true };
    const minified = await bundle(part, `${handOver} = ${exported};`, options, inputs);
    files.set(`resource/${script}`, await withReusedNames(minified));
    const hints = [`@external(${script})`, ...(USES[name] ?? []).map((used) => `@use(${used})`)];
    const code = `qx.Bootstrap.createNamespace("${name}", ${handOver});\n`;
    addClass(name, `Built from editor/${module}.ts.`, hints, code);
  }
  addClass(
    "editor.editor.Loader",
    "The Loader's name in the qooxdoo 5 editor.",
    ["@require(qxlayout.Loader)"],
    'qx.Bootstrap.createNamespace("editor.editor.Loader", qxlayout.Loader);\n',
  );
  return files;
}

function stampOf(files: readonly string[]): string {
  return files
    .map((file) => statSync(resolve(installation.root, file), { throwIfNoEntry: false })?.mtimeMs)
    .join();
}

/**
 * Gives the files that it read and wrote. One that comes out the same is left untouched, so that no
 * project compiles it again.
 */
export async function buildLibrary(): Promise<string[]> {
  const receipt = join(installation.root, ".qxlayout", "library.json");
  const last: { files: string[]; stamp: string } | null = existsSync(receipt)
    ? JSON.parse(await readFile(receipt, "utf8"))
    : null;
  if (last && last.stamp === stampOf(last.files)) return last.files;

  const inputs = new Set([
    "scripts/library.ts",
    "scripts/toolchain.ts",
    "package.json",
    "package-lock.json",
    "tsconfig.json",
  ]);
  const written = new Set<string>();
  for (const [file, text] of await libraryFiles(inputs)) {
    const path = join(installation.library, file);
    written.add(path);
    await writeIfChanged(path, Buffer.from(text));
  }
  const present = await readdir(installation.library, { recursive: true, withFileTypes: true });
  for (const entry of present) {
    const path = join(entry.parentPath, entry.name);
    // The files at the top are the bundles'.
    const isOurs = entry.isFile() && entry.parentPath !== installation.library;
    if (isOurs && !written.has(path)) await rm(path);
  }
  const files = [...inputs, ...[...written].map((path) => relative(installation.root, path))];
  await writeIfChanged(receipt, Buffer.from(JSON.stringify({ files, stamp: stampOf(files) })));
  return files;
}
