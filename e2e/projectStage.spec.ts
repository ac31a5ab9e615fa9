import { once } from "node:events";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { installation } from "../fileservice/settings/installation";
import { runService, type RunningService } from "../fileservice/testing/runningService";
import { labelLayout, Workspace } from "../fileservice/testing/workspace";
import { shown, openBareStage, widgetSource } from "./support/serviceProject";

const manifest = (namespace: string) => ({
  info: { name: namespace, version: "1.0.0" },
  provides: { namespace, class: "class" },
});
const application = (name: string, main: string) =>
  `qx.Class.define("${name}", {
    extend: qx.application.Standalone,
    members: { main() { super.main(); ${main} } },
  });`;
const PO = '# Ours\nmsgid "Only in a layout"\nmsgstr "Nur im Layout"\n';

const PACKAGE = "qx_packages/maker_dials_v1_0_0";

/**
 * Its library and locales are known only to its compile.js, and its package only to its lock file.
 * Its manifest leaves the folders of resources and translations to qooxdoo's defaults. Its default
 * application is last.
 */
const PROJECT = {
  "Manifest.json": manifest("shop"),
  "compile.json": {
    targets: [{ type: "source", outputPath: "compiled/source" }],
    environment: { "qx.nativeScrollBars": true, "qxlayout.designTime": false },
    exclude: ["qx.test.*"],
    applications: [
      { class: "shop.Server", name: "server", type: "node" },
      { class: "shop.Admin", name: "admin", theme: "qx.theme.Modern" },
      {
        class: "shop.Application",
        name: "shop",
        theme: "shop.Theme",
        default: true,
        parts: { boot: { include: ["shop.Application"] }, later: { include: ["shop.ui.*"] } },
      },
    ],
  },
  "compile.js": `module.exports.CompilerApi = qx.Class.define("shop.compile.Api", {
    extend: qx.tool.cli.api.CompilerApi,
    members: {
      async load() {
        await this.base(arguments);
        // The test holds the compile for as long as it needs.
        while (require("fs").existsSync("hold")) await require("timers/promises").setTimeout(20);
        Object.assign(this.getConfiguration(), { libraries: ["kit", "."], locales: ["en", "de"] });
      },
    },
  });`,
  "class/shop/Application.js": application(
    "shop.Application",
    'qx.io.PartLoader.require(["later"], () => this.getRoot().add(shop.Layouts.greeting()));',
  ),
  "class/shop/Admin.js": application("shop.Admin", ""),
  "class/shop/Server.js": 'qx.Class.define("shop.Server", { statics: { fs: require("fs") } });',
  "class/shop/Theme.js": `qx.Theme.define("shop.Theme", { meta: {
    color: qx.theme.indigo.Color, decoration: qx.theme.indigo.Decoration, font: qx.theme.indigo.Font,
    appearance: qx.theme.indigo.Appearance, icon: qx.theme.icon.Tango } });`,
  "class/shop/ui/Rating.js": widgetSource("shop.ui.Rating", "first"),
  "class/shop/ui/Faulty.js": 'qx.Class.define("shop.ui.Faulty", { statics: { a: null.a } });',
  "class/shop/Mode.js": `qx.Class.define("shop.Mode", {
    statics: { isDesign: () => qx.core.Environment.get("qxlayout.designTime") } });`,
  "source/translation/de.po": PO,
  "kit/class/kit/Gauge.js": widgetSource("kit.Gauge", "gauge"),
  "qx-lock.json": {
    version: "2.1.0",
    libraries: [
      { library_name: "dials", library_version: "1.0.0", path: PACKAGE, uri: "maker/dials" },
    ],
  },
  [`${PACKAGE}/Manifest.json`]: manifest("dials"),
  [`${PACKAGE}/class/dials/Knob.js`]: widgetSource("dials.Knob", "knob"),
  "layouts/greeting.json": labelLayout("Hello"),
};

test.describe.configure({ mode: "serial", timeout: 240_000 });

/** Another origin, from which the library's manifest loads a script. */
const scriptHost = createServer((_request, response) => response.end("window.kitScript = true;"));
let project: Workspace;
let service: RunningService;
let whileCompiling;
const json = async (path: string) => (await service.fetch(path)).json();

function copyIcon(size: number) {
  const icon = join(installation.stock, `resource/qx/icon/Tango/${size}/actions/dialog-ok.png`);
  copyFileSync(icon, project.path("source/resource/shop/logo.png"));
}

test.beforeAll(async () => {
  await once(scriptHost.listen(0, "127.0.0.1"), "listening");
  const externalResources = { script: [`http://127.0.0.1:${scriptHost.address().port}/kit.js`] };
  project = new Workspace({
    ...PROJECT,
    hold: "",
    "kit/Manifest.json": { ...manifest("kit"), externalResources },
  });
  mkdirSync(project.path("source/resource/shop"), { recursive: true });
  copyIcon(22);
  service = await runService(project.root);
  whileCompiling = {
    layouts: await json("/api/layouts"),
    stagePage: await service.fetch("/stage/"),
    project: await json("/api/project"),
  };
  rmSync(project.path("hold"));
});

test.afterAll(async () => {
  await service.stop();
  scriptHost.close();
  project.remove();
});

test("the API answers while the project compiles", () => {
  expect(whileCompiling.layouts).toMatchObject([{ name: "greeting" }]);
  expect(whileCompiling.stagePage.status).toBe(503);
  expect(whileCompiling.project.stage).toMatchObject({ state: "compiling", version: null });
});

test("the stage has the project's widgets, packages, themes, settings, images and locales", async ({
  page,
}) => {
  await service.stage();
  // Progress is reported for every 50 classes, so the framework's were not compiled again.
  expect(service.output()).not.toContain("classes done");
  expect(await json("/api/project")).toMatchObject({
    namespaces: ["shop", "kit", "dials"],
    locales: ["en", "de"],
  });
  expect(await json("/api/docs/kit.Gauge")).toMatchObject({
    properties: { stars: "How many stars it has." },
  });

  await openBareStage(page, service.url);
  const found = await page.evaluate(() => {
    qx.locale.Manager.getInstance().setLocale("de");
    return {
      widgets: [shop.ui.Rating, kit.Gauge, dials.Knob].map((Widget) => new Widget().getValue()),
      // These need two mixins that the project's exclusion would take away.
      stockThemes: ["Simple", "Indigo", "IndigoDark"].filter((name) => qx.theme[name]),
      script: window.kitScript,
      loadErrors: Object.keys(qx.$$loadErrors),
      asksForDesignTime: String(shop.Mode.isDesign).includes("qxlayout.designTime"),
      theme: qx.theme.manager.Meta.getInstance().getTheme().name,
      // The compiler writes this setting into a class that the stock stage has too.
      scrollBar: new qx.ui.container.Scroll().getChildControl("scrollbar-y").classname,
      logo: qx.util.ResourceManager.getInstance().getImageWidth("shop/logo.png"),
      text: String(qx.locale.Manager.tr("Only in a layout")),
    };
  });
  expect(found).toEqual({
    widgets: ["first", "gauge", "knob"],
    stockThemes: ["Simple", "Indigo", "IndigoDark"],
    script: true,
    loadErrors: ["../transpiled/shop/ui/Faulty.js"],
    asksForDesignTime: true,
    theme: "shop.Theme",
    scrollBar: "qx.ui.core.scroll.NativeScrollBar",
    logo: 22,
    text: "Nur im Layout",
  });
});

test("a class that threw while it loaded says so where it is placed", async ({ page }) => {
  await page.goto(`${service.url}/stage/`);
  await page.waitForFunction(() => window.qxlayoutStage);
  const faults = await page.evaluate(() => {
    const layout = { format: 1, root: { key: 1, class: "shop.ui.Faulty" } };
    qxlayoutStage.show({ layout, included: new Map(), preview: false, allow: [] });
    return qxlayoutStage.faults().map(({ message }) => message);
  });
  expect(faults).toEqual([expect.stringMatching(/Faulty threw while it loaded: .*null/)]);
});

test("the application shows a save, and neither that nor a second start compiles", async ({
  page,
}) => {
  const { version } = await service.stage();
  await page.goto(`${service.url}/app/`);
  await expect(shown(page, "Hello")).toBeVisible();
  const root = { class: "qx.ui.form.Button", properties: { label: "Saved" } };
  await service.fetch("/api/layouts/greeting", {
    method: "PUT",
    headers: { "If-Match": "*" },
    body: JSON.stringify({ format: 1, root }),
  });
  await page.reload();
  await expect(shown(page, "Saved")).toBeVisible();

  await service.stop();
  service = await runService(project.root);
  expect((await service.stage()).version).toBe(version);
  expect(service.output()).not.toContain("Compiling");
});

test("a compile error keeps the last good stage, until a change compiles", async ({ page }) => {
  const { version } = await service.stage();
  project.write({ "class/shop/ui/Rating.js": "qx.Class.define(;" });
  expect(await service.stage(({ state }) => state === "failed")).toMatchObject({
    version,
    message: expect.stringMatching(/Rating\.js: Unexpected token \(1:16\)/),
  });
  await openBareStage(page, service.url);
  expect(await page.evaluate(() => new shop.ui.Rating().getValue())).toBe("first");
  // A local font's address holds the stage's version, which each compile changes.
  const fonts = async () => {
    const all = await page.evaluate(() => qx.theme.manager.Font.getInstance()._manifestFonts);
    return JSON.parse(JSON.stringify(all).replaceAll(/\/stage\/\w+\//g, "/stage/"));
  };
  const firstFonts = await fonts();
  expect(firstFonts.MaterialIcons.fontFaces).toHaveLength(1);

  project.write({ "class/shop/ui/Rating.js": widgetSource("shop.ui.Rating", "second") });
  expect((await service.stage(({ state }) => state === "ready")).version).not.toBe(version);
  await openBareStage(page, service.url);
  expect(await page.evaluate(() => new shop.ui.Rating().getValue())).toBe("second");
  expect(await fonts()).toEqual(firstFonts);
});

test("a new class and a changed image arrive, and an earlier stage stays as it was", async ({
  page,
}) => {
  const { version } = await service.stage();
  const files = ["transpiled/shop/ui/Rating.js", "resource/shop/logo.png"];
  const earlier = () =>
    Promise.all(files.map(async (it) => (await service.fetch(`/stage/${version}/${it}`)).text()));
  const before = await earlier();
  expect(before[0]).toContain("second");
  project.write({ "class/shop/ui/Rating.js": widgetSource("shop.ui.Rating", "third") });
  const edited = await service.stage((stage) => stage.version !== version);

  copyIcon(32);
  project.write({ "class/shop/ui/Added.js": widgetSource("shop.ui.Added", "added") });
  await service.stage((stage) => stage.version !== edited.version);
  await openBareStage(page, service.url);
  const found = await page.evaluate(() => [
    new shop.ui.Rating().getValue(),
    new shop.ui.Added().getValue(),
    qx.util.ResourceManager.getInstance().getImageWidth("shop/logo.png"),
  ]);
  expect(found).toEqual(["third", "added", 32]);
  expect(await earlier()).toEqual(before);
});

test("a translation is written to the .po file and reaches the stage", async ({ page }) => {
  const { version } = await service.stage();
  const put = (locale: string, body: string) =>
    service.fetch(`/api/translations/${locale}`, { method: "PUT", body });
  const edit = JSON.stringify({ msgid: "Stars", msgstr: "Sterne" });
  expect((await put("..%2Fde", edit)).status).toBe(404);
  expect((await put("de", '{ "msgid": "" }')).status).toBe(400);
  expect((await put("de", edit)).status).toBe(204);
  expect(project.read("source/translation/de.po")).toBe(`${PO}\nmsgid "Stars"\nmsgstr "Sterne"\n`);
  expect(await json("/api/translations")).toEqual({
    en: {},
    de: { "Only in a layout": "Nur im Layout", Stars: "Sterne" },
  });

  await service.stage((stage) => stage.version !== version);
  await openBareStage(page, service.url);
  const text = await page.evaluate(() => {
    qx.locale.Manager.getInstance().setLocale("de");
    return String(qx.locale.Manager.tr("Stars"));
  });
  expect(text).toBe("Sterne");
});

test("the settings choose the application; until that works, the stock stage stands in", async ({
  page,
}) => {
  const restartWith = async (application: string) => {
    await service.stop();
    project.write({ "qxlayout.json": { application } });
    service = await runService(project.root);
  };
  const theme = async () => {
    await openBareStage(page, service.url);
    return page.evaluate(() => qx.theme.manager.Meta.getInstance().getTheme().name);
  };
  await restartWith("amdin");
  const { message } = await service.stage(({ state }) => state === "failed");
  expect(message).toContain('no browser application named "amdin". It has: admin, shop.');
  expect(await theme()).toBe("qx.theme.Simple");

  await restartWith("admin");
  await service.stage();
  expect(await theme()).toBe("qx.theme.Modern");
});
