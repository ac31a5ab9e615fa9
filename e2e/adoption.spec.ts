import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { installation } from "../fileservice/settings/installation";
import { runService } from "../fileservice/testing/runningService";
import { labelLayout, Workspace } from "../fileservice/testing/workspace";
import { cache, framework } from "../scripts/toolchain";
import { compileRelease } from "./support/qxCompile";
import { shown, widgetSource } from "./support/serviceProject";

const INSTALL = ["install", "--save-dev", "--prefer-offline", "--no-audit", "--no-fund"];
const QX = join(framework, "bin", "deploy", "qx");
// Under `npm test` these would point a nested npm back at the checkout.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !/^npm_.*prefix$/.test(key))),
  NO_UPDATE_NOTIFIER: "1",
  // This checkout's build has compiled qooxdoo already.
  QXLAYOUT_BUILD_CACHE: cache,
};
/** Development packages that only tests and linters use. They would double the install. */
const NOT_FOR_BUILDING =
  /eslint|vitest|dpdm|fast-check|@playwright|puppeteer|grapesjs|qooxdoo-|^(express-)?pouchdb$/;

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const binIn = (folder: string) => join(folder, "node_modules", ".bin", "qxlayout");

let home: Workspace;
test.beforeEach(() => void (home = new Workspace()));
test.afterEach(() => home.remove());
test.describe.configure({ timeout: 600_000 });

test("the packed package takes a new project from init to its build target", async ({ page }) => {
  // The checkout is built already, and other tests are using it.
  const pack = ["pack", "--json", "--ignore-scripts", "--pack-destination", home.root];
  const [{ filename, files }] = JSON.parse(run(installation.root, "npm", ...pack));
  const packed: string[] = files.map((file: { path: string }) => file.path);
  expect(packed).toEqual(
    expect.arrayContaining(["dist/web/index.html", "dist/layout.schema.json"]),
  );
  expect(packed.filter((path) => !/^(dist\/|docs\/|[^/]+$)/.test(path))).toEqual([]);

  run(home.root, process.execPath, QX, "create", "shop", "--type", "desktop", "--noninteractive");
  const shop = home.path("shop");
  home.write({
    "shop/package.json": { private: true },
    "shop/source/class/shop/Rating.js": widgetSource("shop.Rating", "Five stars"),
    "shop/source/class/shop/Application.js": `qx.Class.define("shop.Application", {
      extend: qx.application.Standalone,
      members: {
        main() {
          super.main();
          this.getRoot().add(qxlayout.Loader.getInstance().getLayout("review"));
        },
      },
    });`,
  });
  // A user gets neither our lock file nor overrides. This fails where npm would warn about Node.
  run(shop, "npm", ...INSTALL, "--engine-strict", home.path(filename));
  // A link stands in for a minute of installing the framework again.
  fs.mkdirSync(join(shop, "node_modules", "@qooxdoo"));
  fs.symlinkSync(framework, join(shop, "node_modules", "@qooxdoo", "framework"), "junction");
  // The help loads every command, and so finds a package that is missing from "dependencies".
  expect(run(shop, binIn(shop), "--help")).toContain("merge");
  expect(run(shop, "npx", "--no", "qxlayout", "init")).toContain("Changed compile.json");

  const service = await runService(shop, { command: [binIn(shop)] });
  try {
    const body = JSON.stringify({ format: 1, root: { class: "shop.Rating" } });
    const saved = await service.fetch("/api/layouts/review", { method: "PUT", body });
    expect(await saved.json()).toMatchObject({ faults: [] });
    await service.stage();
    expect(service.output()).not.toContain("classes done");
    await page.goto(`${service.url}/app/`);
    await expect(shown(page, "Five stars")).toBeVisible();
  } finally {
    await service.stop();
  }

  // As in a fresh clone, there is no baked class until the compile makes one.
  fs.rmSync(join(shop, "source/class/shop/Layouts.js"));
  compileRelease(shop, "--minify=off");
  await page.goto(pathToFileURL(join(shop, "compiled/build/index.html")).href);
  await expect(shown(page, "Five stars")).toBeVisible();

  home.write({ "shop/layouts/review.json": "{" });
  const broken = spawnSync(process.execPath, [QX, "compile"], { cwd: shop, env, encoding: "utf8" });
  expect([broken.status, broken.stderr]).toEqual([1, expect.stringContaining("review.json:1:2:")]);

  // A watching compile starts in spite of the fault, and bakes when a layout changes.
  const watching = spawn(process.execPath, [QX, "compile", "--watch"], { cwd: shop, env });
  const closed = once(watching, "close");
  try {
    await once(watching.stderr, "data");
    home.write({ "shop/layouts/review.json": labelLayout("Mended") });
    const baked = () => home.read("shop/source/class/shop/Layouts.js");
    await expect.poll(baked, { timeout: 60_000 }).toContain("Mended");
  } finally {
    watching.kill("SIGKILL");
    await closed;
  }
});

test("an install from a git URL builds itself, and serves with no project or qooxdoo", async ({
  page,
}) => {
  // A repository of the working tree, so that this tests what is about to be committed.
  const [source, user] = [home.path("source"), home.path("user")];
  const tracked = run(installation.root, "git", "ls-files", "-zco", "--exclude-standard");
  for (const file of tracked.split("\0").filter(Boolean)) {
    if (!fs.existsSync(join(installation.root, file))) continue;
    fs.mkdirSync(dirname(join(source, file)), { recursive: true });
    fs.copyFileSync(join(installation.root, file), join(source, file));
  }
  const manifest = JSON.parse(home.read("source/package.json"));
  for (const name of Object.keys(manifest.devDependencies))
    if (NOT_FOR_BUILDING.test(name)) delete manifest.devDependencies[name];
  home.write({ "source/package.json": manifest });
  run(source, "git", "init");
  run(source, "git", "add", ".");
  run(
    source,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@localhost",
    "commit",
    "-m",
    "A",
  );

  home.write({ "user/package.json": { private: true } });
  run(user, "npm", ...INSTALL, `git+${pathToFileURL(source)}`);
  expect(fs.existsSync(join(user, "node_modules", "@qooxdoo"))).toBe(false);
  const service = await runService(user, { command: [binIn(user)] });
  try {
    expect((await service.fetch("/api/docs/qx.ui.form.Button")).status).toBe(200);
    await page.goto(service.url);
    await page.getByRole("button", { name: "Blank" }).click();
    await expect(shown(page, "HBox").first()).toBeVisible();
    expect(service.output()).not.toContain("Compiling");
  } finally {
    await service.stop();
  }
});
