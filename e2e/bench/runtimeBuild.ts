/** A project that uses the runtime, compiled as a build target with Babel's default settings. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join, relative } from "node:path";
import fastifyStatic from "@fastify/static";
import { build } from "esbuild";
import fastify from "fastify";
import { installation } from "../../fileservice/settings/installation";
import { Workspace } from "../../fileservice/testing/workspace";
import { writeIfChanged } from "../../scripts/bundles";
import { cache, framework, frameworkVersion } from "../../scripts/toolchain";
import { ui } from "../support/nodes";
import { DATA_LAYOUTS } from "./dataWorkloads";
import { withBrowser } from "./measure";
import { LAYOUTS } from "./workloads";

const SHOW_NOTE = `const loader = qxlayout.Loader.getInstance();
  this.getRoot().add(loader.getElement(loader.getLayout("note"), "note"));`;

/** Each application's `main`, and what it includes. The first three differ only in the runtime. */
const APPLICATIONS = {
  Bare: ['this.getRoot().add(new qx.ui.basic.Label("Note"));', []],
  Baked: [SHOW_NOTE, ["bench.Note"]],
  Json: [
    `const source = new qxlayout.Source(new qxlayout.provider.FileService());
    source.watch();
    source.loadAll().then(() => { ${SHOW_NOTE} });`,
    ["bench.Note"],
  ],
  Speed: [
    "window.hand = bench.Hand.create();",
    [
      "bench.Workloads",
      "bench.Data",
      "qx.data.marshal.Json",
      "qxlayout.Loader",
      "qxlayout.Source",
      "qxlayout.provider.Memory",
    ],
  ],
};

async function handWrittenClass() {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { handWritten } from "./e2e/bench/workloads";
        import { handBound } from "./e2e/bench/dataWorkloads";
        const create = () => Object.assign(handWritten(), handBound());
        qx.Class.define("bench.Hand", { statics: { create } });`,
      resolveDir: installation.root,
    },
    absWorkingDir: installation.root,
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

function bake(className, layouts) {
  const folder = new Workspace(
    Object.fromEntries(Object.entries(layouts).map(([name, it]) => [`layouts/${name}.json`, it])),
  );
  try {
    const result = folder.qxlayout("bake", "--layouts=layouts", "--out=a.js", "--class", className);
    if (result.status !== 0) throw new Error(`The bake failed:\n${result.stderr}`);
    return folder.read("a.js");
  } finally {
    folder.remove();
  }
}

async function projectFiles() {
  const workloads = Object.entries(LAYOUTS).map(([name, make]) => [name, make(1000)]);
  const note = ui("basic.Label", "note", { properties: { value: "Note" } });
  const files = {
    "Manifest.json": JSON.stringify({
      info: { name: "bench", version: "1.0.0" },
      provides: { namespace: "bench", class: "class" },
    }),
    "compile.json": JSON.stringify({
      targets: [{ type: "build", outputPath: "compiled" }],
      libraries: [".", "library"],
      applications: Object.entries(APPLICATIONS).map(([name, [, include]]) => ({
        class: `bench.${name}`,
        theme: "qx.theme.Simple",
        default: name === "Speed",
        name,
        include,
      })),
    }),
    "class/bench/Hand.js": await handWrittenClass(),
    "class/bench/Data.js": bake("bench.Data", DATA_LAYOUTS),
    "class/bench/Note.js": bake("bench.Note", { note: { format: 1, root: note } }),
    "class/bench/Workloads.js": bake("bench.Workloads", Object.fromEntries(workloads)),
  };
  for (const [name, [main]] of Object.entries(APPLICATIONS)) {
    files[`class/bench/${name}.js`] = `qx.Class.define("bench.${name}", {
      extend: qx.application.Standalone,
      members: { main() { super.main(); ${main} } },
    });`;
  }
  for (const entry of fs.readdirSync(installation.library, {
    recursive: true,
    withFileTypes: true,
  })) {
    const path = join(entry.parentPath, entry.name);
    // The compile hook belongs to no application.
    if (!entry.isFile() || entry.name === "compile.js") continue;
    files[join("library", relative(installation.library, path))] = fs.readFileSync(path, "utf8");
  }
  return files;
}

/** Returns the output folder. Compiles only if a file of the project or the library has changed. */
export async function compileRuntimeProject() {
  const project = join(cache, `bench-${frameworkVersion}`);
  const files = await projectFiles();
  const key = createHash("sha1").update(JSON.stringify(files)).digest("hex");
  const stamp = join(project, "version.txt");
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== key) {
    console.error("Compiling a build target. This takes up to two minutes.");
    fs.rmSync(stamp, { force: true });
    for (const [file, text] of Object.entries(files)) {
      await writeIfChanged(join(project, file), Buffer.from(text));
    }
    const qx = join(framework, "bin/deploy/qx");
    execFileSync(process.execPath, [qx, "compile", "--target=build", "--feedback=false"], {
      cwd: project,
      stdio: ["ignore", process.stderr, process.stderr],
    });
    fs.writeFileSync(stamp, key);
  }
  return join(project, "compiled");
}

/** Gives `use` a page with the application that has every workload, baked and written by hand. */
export async function withSpeedPage(use) {
  const server = fastify().register(fastifyStatic, { root: await compileRuntimeProject() });
  const url = await server.listen({ host: "127.0.0.1", port: 0 });
  try {
    return await withBrowser(async (newPage) => {
      const page = await newPage();
      await page.goto(`${url}/Speed/`);
      await page.waitForFunction("window.hand");
      return use(page);
    });
  } finally {
    await server.close();
  }
}
