/** `npm start`, and a save's way into the running application, against qooxdoo's own compiler. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { installation } from "../../fileservice/settings/installation";
import { configureStage } from "../../fileservice/stage/stageConfig";
import { Workspace } from "../../fileservice/testing/workspace";
import { EditorPage } from "../support/editor";
import { median, withBrowser, type Row } from "./measure";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const PATIENCE_MS = 600_000;

/** Without what `npm run` says about this checkout, and with no way to the registry. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name))),
  npm_config_offline: "true",
  npm_config_update_notifier: "false",
  QXLAYOUT_TOKEN: "",
};

/** The sources and the packages, with nothing built or cached. */
function copyCheckout(root) {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", listing, { cwd: installation.root, encoding: "utf8" });
  for (const file of files.split("\0").filter(Boolean)) {
    const source = join(installation.root, file);
    if (fs.existsSync(source)) fs.cpSync(source, join(root, file));
  }
  // Copies, because a write to a hard link would reach the original.
  const packages = fs.realpathSync(join(installation.root, "node_modules"));
  const names = fs.readdirSync(packages).filter((name) => !/^\.(cache|vite)/.test(name));
  fs.mkdirSync(join(root, "node_modules"));
  execFileSync("cp", ["-a", ...names, join(root, "node_modules")], { cwd: packages });
  execFileSync("sync");
}

/** Gives `use` the URL that `npm start` prints, and stops it afterwards. */
async function withStart(root, use) {
  const child = spawn("npm", ["start", "--", "--port", "0"], { cwd: root, env, detached: true });
  const closed = once(child, "close");
  const stop = () => child.exitCode === null && process.kill(-child.pid);
  process.once("exit", stop);
  try {
    let output = "";
    const url = await new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding("utf8").on("data", (text) => {
          const printed = /running at (http:\S+)\/\n/.exec((output += text));
          if (printed) resolve(printed[1]);
        });
      }
      closed.then(() => reject(new Error(`npm start stopped:\n${output}`)), reject);
    });
    return await use(url);
  } finally {
    process.off("exit", stop);
    stop();
    await closed;
  }
}

/** Until a browser with an empty cache shows a layout, with one of the project's own widgets. */
async function timeStart(root, newPage) {
  const page = await newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const start = performance.now();
  const time = await withStart(root, async (url) => {
    const editor = new EditorPage(page, { url });
    await editor.open("overview");
    await page.waitForFunction(() => qxlayoutEditor.link.window.example?.widget.StatCard);
    await editor.painted();
    return performance.now() - start;
  });
  await page.close();
  return time;
}

/** From sending the editor's request to the frame of `/app/` that shows the new text. */
async function timeSaves(page, url) {
  await page.goto(`${url}/app/`);
  await page.getByText("Depot", { exact: true }).filter({ visible: true }).waitFor();
  return page.evaluate(async () => {
    const path = "/api/layouts/frame";
    let response = await fetch(path);
    const text = await response.text();
    const root = qx.core.Init.getApplication().getRoot().getChildren()[0];
    const shown = () => root.getContentElement().getDomElement().textContent;
    const times = [];
    for (let round = 0; round < 10; round++) {
      const label = `Saved ${round}`;
      const save = async () => {
        const headers = { "If-Match": response.headers.get("ETag") };
        const body = text.replace('"Depot"', `"${label}"`);
        response = await fetch(path, { method: "PUT", headers, body });
        if (!response.ok) throw new Error(await response.text());
        for (let frame = 0; !shown().includes(label); frame++) {
          if (frame > 600) throw new Error("A save did not reach the application.");
          await painted();
        }
      };
      times.push(await timed(save));
    }
    return times.slice(1);
  });
}

/** Returns a function that times plain `qx compile` of the example, configured as its stage is. */
function stageCompiler(root) {
  const project = join(root, "stage-project");
  fs.cpSync(join(root, "example-project"), project, { recursive: true });
  const before = process.cwd();
  process.chdir(project);
  try {
    const config = JSON.parse(fs.readFileSync("compile.json", "utf8"));
    configureStage(config, {
      output: "stage",
      bakedClass: "example.Layouts",
      application: null,
    });
    const [application] = config.applications;
    application.include = [...new Set(application.include)];
    config.targets[0].outputPath = "compiled";
    fs.writeFileSync("compile.json", JSON.stringify(config));
  } finally {
    process.chdir(before);
  }
  const qx = join(root, "node_modules/@qooxdoo/framework/bin/deploy/qx");
  return () => {
    const start = performance.now();
    execFileSync(process.execPath, [qx, "compile", "--feedback=false"], {
      cwd: project,
      env,
      stdio: "pipe",
      encoding: "utf8",
    });
    return performance.now() - start;
  };
}

export async function measure(): Promise<Row[]> {
  const copy = new Workspace();
  const { root } = copy;
  try {
    copyCheckout(root);
    return await withBrowser(async (newPage) => {
      const first = await timeStart(root, newPage);
      const compile = stageCompiler(root);
      const cold = compile();
      const [seconds, unchanged] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        seconds.push(await timeStart(root, newPage));
        unchanged.push(compile());
      }
      const saves = await withStart(root, async (url) => timeSaves(await newPage(), url));
      const row = (name, measured, floor, target) => ({
        name,
        measured,
        floor,
        unit: "ms",
        target,
      });
      return [
        row("First `npm start`, against a cold compile", first, cold, 1.5),
        row("Second `npm start`, against no change", median(seconds), median(unchanged), 0.25),
        row("Save to showing, against no change", median(saves), median(unchanged), 0.05),
      ];
    });
  } finally {
    copy.remove();
  }
}
