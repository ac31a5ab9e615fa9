/** Whatever of ours goes through a project's compiler must suit the oldest one that is supported. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, test } from "vitest";
import { installation } from "../settings/installation";
import { oldestFramework } from "../testing/oldestFramework";
import { workspace } from "../testing/served";
import { STAGE_CLASS, writeStageLibrary } from "./stageConfig";

/** Compiles only the classes in `classes.json`, and none of the hundreds that they need. */
const COMPILE_JS = `
qx.tool.compiler.makers.AppMaker.prototype.make = async function () {
  const { promisify } = require("util");
  const analyser = this.getAnalyser();
  await analyser.open();
  analyser.setEnvironment({});
  for (const library of analyser.getLibraries()) await promisify(library.scanForClasses).call(library);
  const complaints = {};
  for (const name of require("./classes.json")) {
    const { markers = [] } = await promisify(analyser.getClassInfo).call(analyser, name, true);
    if (markers.length) complaints[name] = markers.map((marker) => marker.msgId + " " + marker.args);
  }
  require("fs").writeFileSync("complaints.json", JSON.stringify(complaints));
  process.exit(0);
};`;

test("the runtime, the stage's class and baked classes compile with no complaint", () => {
  const project = workspace({
    "Manifest.json": {
      info: { name: "shop", version: "1.0.0" },
      provides: { namespace: "shop", class: "class" },
    },
    "compile.js": COMPILE_JS,
    "class/shop/TooNew.js": 'qx.Class.define("shop.TooNew", {});\ntry {} catch {}',
  });
  const layouts = { Example: "layouts", Fixtures: "e2e/fixtures/project/layouts" };
  project.write({
    "compile.json": {
      targets: [{ type: "source", outputPath: "compiled" }],
      defaultTarget: "source",
      applications: [{ class: STAGE_CLASS, theme: "qx.theme.Simple", name: "shop" }],
      libraries: [".", installation.library, writeStageLibrary(project.root, [])],
      ignores: ["example.*", "fixture.*"],
    },
  });
  for (const [name, folder] of Object.entries(layouts)) {
    const flags = ["--layouts", join(installation.root, folder), "--class", `shop.${name}`];
    expect(project.qxlayout("bake", ...flags)).toMatchObject({ status: 0 });
  }
  const runtime = readdirSync(join(installation.library, "class"), { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .map((file) => file.slice(0, -".js".length).replaceAll(sep, "."));
  expect(runtime).toContain("qxlayout.Loader");
  const own = [...Object.keys(layouts), "TooNew"].map((name) => `shop.${name}`);
  project.write({ "classes.json": [...runtime, STAGE_CLASS, ...own] });

  const qx = join(oldestFramework, "bin", "deploy", "qx");
  const { status, stdout, stderr } = spawnSync(process.execPath, [qx, "compile"], {
    cwd: project.root,
    env: { ...process.env, NO_UPDATE_NOTIFIER: "1" },
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
  expect(JSON.parse(project.read("complaints.json"))).toEqual({
    "shop.TooNew": [expect.stringContaining("syntaxError")],
  });
});
