import { existsSync, statSync } from "node:fs";
import { chmod, mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { layoutSchema } from "../editor/document/format/schema";
import { installation } from "../fileservice/settings/installation";
import { compiledSettingsValidator, settingsSchemaText } from "./settingsSchema";

const { root, web, library } = installation;
const dist = join(root, "dist");

type Options = Omit<BuildOptions, "entryPoints">;
type Bundle = Options & { entryPoints: Record<string, string> };

const browser: Options = {
  outdir: web,
  target: "es2022",
  sourcemap: true,
  loader: { ".woff2": "file", ".ttf": "file", ".svg": "text" },
  assetNames: "assets/[name]-[hash]",
};
const node: Options = {
  outdir: dist,
  platform: "node",
  target: "node20",
  plugins: [compiledSettingsValidator],
};

const BUNDLES: Bundle[] = [
  {
    ...browser,
    entryPoints: { shell: "editor/shell/main.ts" },
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
  },
  {
    ...browser,
    entryPoints: {
      "monaco/main": "editor/shell/code/monaco/main.ts",
      "monaco/editor.worker": "editor/shell/code/monaco/editorWorker.ts",
      "monaco/json.worker": "editor/shell/code/monaco/jsonWorker.ts",
    },
    format: "esm",
    minify: true,
    sourcemap: false,
  },
  { ...browser, entryPoints: { stage: "editor/stage/main.ts" }, format: "iife" },
  {
    outdir: web,
    entryPoints: { index: "editor/shell/index.html" },
    loader: { ".html": "copy" },
  },
  {
    ...node,
    entryPoints: { cli: "fileservice/cli/main.ts" },
    format: "esm",
    packages: "external",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
  },
  {
    ...node,
    // qooxdoo's compiler looks at `require.main`, which only a CommonJS entry sets.
    entryPoints: { compiler: "fileservice/stage/compilerProcess.ts" },
    format: "cjs",
    packages: "external",
    outExtension: { ".js": ".cjs" },
  },
  {
    ...node,
    outdir: library,
    entryPoints: { compile: "fileservice/adopt/compileHook.ts" },
    format: "cjs",
    packages: "external",
  },
];

/** Bundles all of our TypeScript, and gives the files that went in. */
export async function buildBundles(): Promise<string[]> {
  const inputs = await Promise.all(BUNDLES.map(buildIfStale));
  await writeIfChanged(installation.settingsSchema, Buffer.from(await settingsSchemaText()));
  const schema = `${JSON.stringify(layoutSchema(), null, 2)}\n`;
  await writeIfChanged(join(dist, "layout.schema.json"), Buffer.from(schema));
  await chmod(installation.cli, 0o755);
  // The compiler loads the hook with `require`.
  await writeIfChanged(join(library, "package.json"), Buffer.from('{ "type": "commonjs" }\n'));
  return inputs.flat();
}

/** What a bundle was last built from and into. */
interface Receipt {
  readonly inputs: string[];
  readonly outputs: string[];
  readonly stamp: string;
}

async function buildIfStale(options: Bundle): Promise<string[]> {
  const path = join(root, ".qxlayout", "bundles", `${Object.keys(options.entryPoints)[0]}.json`);
  const stampOf = (files: string[]): string =>
    JSON.stringify([
      options,
      files.map((file) => statSync(resolve(root, file), { throwIfNoEntry: false })?.mtimeMs),
    ]);
  const last: Receipt | null = existsSync(path) ? JSON.parse(await readFile(path, "utf8")) : null;
  if (last && last.stamp === stampOf([...last.inputs, ...last.outputs])) return last.inputs;

  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  await Promise.all(outputFiles.map((file) => writeIfChanged(file.path, file.contents)));
  const inputs = Object.keys(metafile.inputs);
  const outputs = Object.keys(metafile.outputs);
  const obsolete = last?.outputs.filter((file) => !outputs.includes(file)) ?? [];
  await Promise.all(obsolete.map((file) => rm(join(root, file), { force: true })));
  const receipt: Receipt = { inputs, outputs, stamp: stampOf([...inputs, ...outputs]) };
  await writeIfChanged(path, Buffer.from(JSON.stringify(receipt)));
  return inputs;
}

/** Leaves a file that comes out the same untouched, and never lets a reader see half of one. */
export async function writeIfChanged(path: string, contents: Uint8Array): Promise<void> {
  if (existsSync(path) && (await readFile(path)).equals(contents)) return;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.new`, contents);
  await rename(`${path}.new`, path);
}
