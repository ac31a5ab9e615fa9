import { existsSync } from "node:fs";
import { chmod, mkdir, readFile, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { installation } from "../fileservice/installation";

const { root, web } = installation;
const dist = join(root, "dist");

const browser: Omit<BuildOptions, "entryPoints"> = {
  outdir: web,
  target: "es2022",
  sourcemap: true,
  loader: { ".woff2": "file", ".ttf": "file", ".svg": "text" },
  assetNames: "assets/[name]-[hash]",
};
const node: Omit<BuildOptions, "entryPoints"> = {
  outdir: dist,
  platform: "node",
  target: "node20",
};

const BUNDLES: (Omit<BuildOptions, "entryPoints"> & { entryPoints: Record<string, string> })[] = [
  {
    ...browser,
    entryPoints: { shell: "editor/shell/main.ts" },
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
  },
  { ...browser, entryPoints: { stage: "editor/stage/main.ts" }, format: "iife" },
  {
    outdir: web,
    entryPoints: { index: "editor/shell/index.html" },
    loader: { ".html": "copy" },
  },
  {
    ...node,
    entryPoints: { cli: "fileservice/cli.ts" },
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
];

/** Bundles all of our TypeScript. A file that comes out the same is left untouched. */
export async function buildBundles(): Promise<void> {
  const present = BUNDLES.filter(({ entryPoints }) =>
    Object.values(entryPoints).every((entry) => existsSync(join(root, entry))),
  );
  const results = await Promise.all(
    present.map((options) =>
      build({ ...options, absWorkingDir: root, bundle: true, write: false, logLevel: "warning" }),
    ),
  );
  const files = results.flatMap((result) => result.outputFiles);
  await Promise.all(files.map((file) => writeIfChanged(file.path, file.contents)));
  if (existsSync(installation.cli)) await chmod(installation.cli, 0o755);

  const written = new Set(files.map((file) => file.path));
  for (const folder of [join(dist, "chunks"), join(web, "chunks"), join(web, "assets")]) {
    const paths = existsSync(folder) ? (await readdir(folder)).map((n) => join(folder, n)) : [];
    await Promise.all(paths.filter((path) => !written.has(path)).map((path) => rm(path)));
  }
}

async function writeIfChanged(path: string, contents: Uint8Array): Promise<void> {
  if (existsSync(path) && (await readFile(path)).equals(contents)) return;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.new`, contents);
  await rename(`${path}.new`, path);
}
