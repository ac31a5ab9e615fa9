/**
 * The example's build target, with all but qooxdoo minified, with the classes and layouts of `e2e/fixtures/project`. It is
 * compiled once for each state of its sources, and all specs, workers and runs share it.
 */
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fastifyStatic from "@fastify/static";
import { test as base } from "@playwright/test";
import fastify from "fastify";
import { installation } from "../../fileservice/settings/installation";
import { Fingerprints } from "../../fileservice/stage/fingerprint";
import { Workspace } from "../../fileservice/testing/workspace";
import { cache, frameworkVersion } from "../../scripts/toolchain";
import { fileOf } from "./application";
import { LAYOUTS } from "./awkwardLayouts";
import { compileRelease } from "./qxCompile";
import { FIXTURE_PROJECT } from "./service";

export { expect } from "@playwright/test";

export interface Release {
  /**
   * The example's address. Below it, `/loading/` is an application with no baked class, and `/both/`
   * is the example with what it needs to load JSON too.
   */
  url: string;
  folder: string;
  /** What the compiler printed. */
  output: string;
}

const DAY_MS = 24 * 3600_000;

const LOADING_APPLICATION = `qx.Class.define("example.Loading", {
  extend: qx.application.Standalone,
  members: {
    main() {
      super.main();
      window.provider = new qxlayout.provider.Memory();
      new qxlayout.Source(window.provider).watch();
      const fallback = () => new qx.ui.basic.Label("Nothing yet");
      this.getRoot().add(qxlayout.Live.mount("note", { fallback }));
    },
  },
});`;

function writeSources(sources: Workspace) {
  const filter = (file) => !/[\\/](compiled|\.qxlayout|Layouts\.js)$/.test(file);
  const copy = (from, to) => fs.cpSync(from, sources.path(to), { recursive: true, filter });
  for (const path of ["qxlayout.json", "layouts", "example-project"])
    copy(join(installation.root, path), path);
  copy(join(FIXTURE_PROJECT, "layouts"), "layouts");
  for (const path of ["Manifest.json", "class"])
    copy(join(FIXTURE_PROJECT, path), join("fixture", path));

  const config = JSON.parse(sources.read("example-project/compile.json"));
  const [example] = config.applications;
  config.libraries = [".", installation.library, "../fixture"];
  config.applications = [
    {
      ...example,
      default: true,
      include: [...example.include, "editor.editor.Loader", "fixture.*"],
    },
    { ...example, class: "example.Loading", name: "loading", include: [] },
    {
      ...example,
      name: "both",
      include: [
        ...example.include,
        "fixture.*",
        "qxlayout.Source",
        "qxlayout.provider.Memory",
        "qx.ui.table.model.Remote",
      ],
    },
  ];
  sources.write({
    ...Object.fromEntries(LAYOUTS.map(([name, root]) => [`layouts/${name}.json`, fileOf(root)])),
    "example-project/source/class/example/Loading.js": LOADING_APPLICATION,
    "example-project/compile.json": config,
  });
  execFileSync(process.execPath, [installation.cli, "bake"], { cwd: sources.root });
}

/** The first compile extracts the texts, and the second has one of them translated. */
function compile(sources: Workspace, destination: string) {
  const project = sources.path("example-project");
  const output = compileRelease(project, "--update-po-files", "--minify=off");
  const po = "example-project/source/translation/de.po";
  sources.write({
    [po]: sources
      .read(po)
      .replace(/(msgid "Only in a layout"\nmsgstr )""/, '$1"Nur in einem Layout"'),
  });
  compileRelease(project);
  fs.cpSync(join(project, "compiled", "build"), join(destination, "build"), { recursive: true });
  fs.writeFileSync(join(destination, "output.txt"), output);
}

/** Runs `work` while no other process does, and takes over from a process that has died. */
async function exclusively(lock: string, work: () => void) {
  for (; ; await setTimeout(200)) {
    try {
      fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    try {
      process.kill(Number(fs.readFileSync(lock, "utf8")), 0);
    } catch (error) {
      if (error.code === "ESRCH") fs.rmSync(lock, { force: true });
    }
  }
  try {
    work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

function removeOld(releases: string) {
  for (const path of fs.readdirSync(releases).map((name) => join(releases, name))) {
    const made = fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - made > DAY_MS) fs.rmSync(path, { recursive: true, force: true });
  }
}

/** The folder that holds `build` and `output.txt`. */
async function provideRelease(): Promise<string> {
  const sources = new Workspace();
  try {
    writeSources(sources);
    const recipe = ["release", "qxCompile", "qxProcess"].map((it) => `e2e/support/${it}.ts`);
    const ours = await new Fingerprints(installation.root, []).of(
      [installation.library, ...recipe],
      frameworkVersion,
    );
    const version = await new Fingerprints(sources.root, []).of(["."], ours);
    const folder = join(cache, "releases", version);
    fs.mkdirSync(dirname(folder), { recursive: true });
    await exclusively(`${folder}.lock`, () => {
      if (!fs.existsSync(join(folder, "output.txt"))) compile(sources, folder);
      fs.utimesSync(folder, new Date(), new Date());
    });
    removeOld(dirname(folder));
    return folder;
  } finally {
    sources.remove();
  }
}

export const test = base.extend<object, { release: Release }>({
  release: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const home = await provideRelease();
      const folder = join(home, "build");
      const server = fastify({ forceCloseConnections: true }).register(fastifyStatic, {
        root: folder,
      });
      const url = await server.listen({ host: "127.0.0.1", port: 0 });
      await use({ url, folder, output: fs.readFileSync(join(home, "output.txt"), "utf8") });
      await server.close();
    },
    { scope: "worker", timeout: 600_000 },
  ],
});
