import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, type Page } from "@playwright/test";
import { installation } from "../fileservice/settings/installation";
import { runService } from "../fileservice/testing/runningService";
import { labelLayout, Workspace } from "../fileservice/testing/workspace";
import { cache, framework } from "../scripts/toolchain";
import { EditorPage } from "./support/editor";
import { compileRelease } from "./support/qxCompile";
import { shown, widgetSource } from "./support/serviceProject";
import { doTutorialSteps, tutorial } from "./support/tutorial";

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
  /eslint|vitest|dpdm|fast-check|@playwright|puppeteer|grapesjs|qooxdoo-|^(express-)?pouchdb$|^sharp$/;

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const binIn = (folder: string) => join(folder, "node_modules", ".bin", "qxlayout");

let home: Workspace;
test.beforeEach(() => void (home = new Workspace()));
test.afterEach(() => home.remove());
test.describe.configure({ timeout: 600_000 });
test.use({ permissions: ["clipboard-read", "clipboard-write"], actionTimeout: 30_000 });

/** Runs a line of the tutorial in the project. `tarball` is the packed package. */
function follow(shop: string, tarball: string, line: string): string {
  const [program, ...args] = line.split(" ");
  if (program === "npx") return run(shop, "npx", "--no", "--", ...args);
  if (!line.startsWith("npm install --save-dev ")) return run(shop, program, ...args);
  if (args[2] !== "@qooxdoo/framework@7") {
    expect(args.slice(2)).toEqual([`path/to/${basename(tarball)}`]);
    // A user gets neither our lock file nor overrides. This fails where npm would warn about Node.
    run(shop, "npm", ...INSTALL, "--engine-strict", tarball);
  }
  // Links stand in for a minute of installing the framework again. Each install removes them.
  for (const [target, path] of [
    [framework, "@qooxdoo/framework"],
    [QX, ".bin/qx"],
  ]) {
    const link = join(shop, "node_modules", path);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.rmSync(link, { force: true });
    fs.symlinkSync(target, link, "junction");
  }
  return "";
}

/** `main` also shows a layout with a widget of the project's own, through the Loader. */
const application = (lines: string) => `qx.Class.define("shop.Application", {
  extend: qx.application.Standalone,
  members: {
    main() {
      super.main();
      ${lines}
      this.getRoot().add(qxlayout.Loader.getInstance().getLayout("review"), { right: 0, top: 99 });
    },
  },
});`;

/** Does in the application what the tutorial says, and sees what it promises. */
async function useCustomers(page: Page) {
  await expect(shown(page, "Five stars")).toBeVisible();
  await shown(page, "River Books").click();
  const name = page.getByRole("textbox").first();
  await expect(name).toHaveValue("River Books");
  await name.fill("River Maps");
  await page.keyboard.press("Tab");
  await expect(shown(page, "River Maps")).toBeVisible();
  await shown(page, "New customer").click();
  await expect(shown(page, "Unnamed")).toBeVisible();
  await expect(name).toHaveValue("Unnamed");
}

test("the tutorial takes a project from the packed package to its build", async ({ page }) => {
  // The checkout is built already, and other tests are using it.
  const pack = ["pack", "--json", "--ignore-scripts", "--pack-destination", home.root];
  const [{ filename, files }] = JSON.parse(run(installation.root, "npm", ...pack));
  const packed: string[] = files.map((file: { path: string }) => file.path);
  expect(packed).toEqual(
    expect.arrayContaining([
      "dist/web/index.html",
      "dist/layout.schema.json",
      "dist/THIRD-PARTY-NOTICES.txt",
      "dist/library/THIRD-PARTY-NOTICES.txt",
    ]),
  );
  expect(packed.filter((path) => !/^(dist\/|docs\/|[^/]+$)/.test(path))).toEqual([]);

  const shop = home.path("shop");
  const type = (line: string) => follow(shop, home.path(filename), line);
  const [create, [install, init, ...serve], [check, ...compile]] = tutorial.commands;
  const [customersClass, mainLines] = tutorial.code;
  expect([tutorial.commands.length, tutorial.code.length]).toEqual([3, 2]);

  fs.mkdirSync(shop);
  create.forEach(type);
  home.write({
    "shop/source/class/shop/Rating.js": widgetSource("shop.Rating", "Five stars"),
    "shop/source/class/shop/Application.js": application(""),
  });
  type(install);
  // The help loads every command, and so finds a package that is missing from "dependencies".
  expect(run(shop, binIn(shop), "--help")).toContain("merge");
  expect(type(init)).toContain("Changed compile.json");

  expect(serve).toEqual(["npx qxlayout serve"]);
  const service = await runService(shop, { command: [binIn(shop)] });
  try {
    const body = JSON.stringify({ format: 1, root: { class: "shop.Rating" } });
    const saved = await service.fetch("/api/layouts/review", { method: "PUT", body });
    expect(await saved.json()).toMatchObject({ faults: [] });
    await service.stage();
    expect(service.output()).not.toContain("classes done");

    const editor = new EditorPage(page, service);
    await editor.start();
    await doTutorialSteps(editor);
    await expect(page).toHaveTitle("customers · qxlayout");

    const { version } = await service.stage();
    home.write({
      "shop/source/class/shop/Customers.js": customersClass,
      "shop/source/class/shop/Application.js": application(mainLines),
    });
    await page.goto("about:blank");
    await service.stage((it) => it.state === "failed" || it.version !== version);
    await service.stage();
    await page.goto(`${service.url}/app/`);
    await useCustomers(page);
    expect(editor.errors).toEqual([]);
  } finally {
    await service.stop();
  }

  type(check);
  const source = "shop/source/class/shop/Customers.js";
  home.write({ [source]: customersClass.replace("addCustomer", "add") });
  expect(() => run(shop, binIn(shop), "check")).toThrow(/Customers\.js:\d+.*addCustomer/);
  home.write({ [source]: customersClass });

  // As in a fresh clone, there is no baked class until the compile makes one.
  fs.rmSync(join(shop, "source/class/shop/Layouts.js"));
  expect(compile).toEqual(["npx qx compile --target=build"]);
  compileRelease(shop, "--minify=off");
  await page.goto(pathToFileURL(join(shop, "compiled/build/index.html")).href);
  await useCustomers(page);
  expect(home.read("shop/source/class/shop/Layouts.js")).not.toContain("Harbour Foods");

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
