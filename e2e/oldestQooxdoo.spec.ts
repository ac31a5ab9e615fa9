import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { oldestFramework } from "../fileservice/testing/oldestFramework";
import { runService } from "../fileservice/testing/runningService";
import { Workspace } from "../fileservice/testing/workspace";
import { box } from "./support/application";
import { EditorPage } from "./support/editor";
import { shown, widgetSource } from "./support/serviceProject";

const COMMON = /^qx\.ui\.(basic|container|control|form|groupbox|tree)\.\w+$/;
const PROJECT = {
  "Manifest.json": {
    info: { name: "shop", version: "1.0.0" },
    provides: { namespace: "shop", class: "source/class" },
  },
  "compile.json": {
    targets: [{ type: "source", outputPath: "compiled/source" }],
    babel: { options: { targets: { chrome: "100" } } },
    applications: [{ class: "shop.Application", name: "shop", theme: "qx.theme.Indigo" }],
  },
  "source/class/shop/Application.js": `qx.Class.define("shop.Application", {
    extend: qx.application.Standalone,
    members: {
      async main() {
        super.main();
        const loader = qxlayout.Loader.getInstance();
        this.getRoot().add(loader.getLayout("review"));
        const text = await (await fetch("/api/layouts/review")).text();
        const provider = new qxlayout.provider.Memory({ copy: text.replace("Send", "From JSON") });
        await new qxlayout.Source(provider).loadAll();
        this.getRoot().add(loader.getLayout("copy"), { top: 300 });
      },
    },
  });`,
  "source/class/shop/Rating.js": widgetSource("shop.Rating", "Five stars"),
  "layouts/review.json": {
    format: 1,
    root: {
      class: "qx.ui.container.Composite",
      layout: { class: "qx.ui.layout.VBox" },
      children: [{ class: "qx.ui.form.Button", id: "send", properties: { label: "Save" } }],
    },
  },
};

test("a project on the oldest qooxdoo is designed, recompiled and run", async ({ page }) => {
  // No class of this version comes ready compiled.
  test.setTimeout(400_000);
  const project = new Workspace(PROJECT);
  mkdirSync(project.path("node_modules/@qooxdoo"), { recursive: true });
  symlinkSync(oldestFramework, project.path("node_modules/@qooxdoo/framework"), "junction");
  expect(project.qxlayout("init").status).toBe(0);
  const service = await runService(project.root);
  try {
    await service.stage();
    const editor = new EditorPage(page, {
      url: service.url,
      read: (name) => project.read(`layouts/${name}.json`),
      write: (name, content) => project.write({ [`layouts/${name}.json`]: content }),
    });
    await editor.open("review");
    expect(await editor.frame.evaluate(() => qx.core.Environment.get("qx.version"))).toBe("7.5.1");
    await editor.click("send");
    await editor.set("label", "Send");
    await editor.insert("Rating");
    await expect(editor.canvasText("Five stars")).toBeVisible();
    await editor.save();

    project.write({ "source/class/shop/Rating.js": widgetSource("shop.Rating", "Four stars") });
    await expect(editor.canvasText("Four stars")).toBeVisible({ timeout: 60_000 });

    await test.step("the common stock widgets build, in every theme", async () => {
      const children = (await page.evaluate(() => qxlayoutEditor.stage.classes()))
        .filter(({ name, kind, usable }) => kind === "widget" && usable && COMMON.test(name))
        .map(({ name }) => ({ class: name }));
      expect(children.length).toBeGreaterThan(30);
      await editor.open("stock", box(...children));
      const found = await page.evaluate(() => {
        const { stage } = qxlayoutEditor;
        for (const theme of stage.themes()) stage.setTheme(theme);
        return { themes: stage.themes().length, faults: stage.faults() };
      });
      expect(found).toEqual({ themes: 7, faults: [] });
    });

    await page.goto(`${service.url}/app/`);
    await expect(shown(page, "Send")).toBeVisible();
    await expect(shown(page, "From JSON")).toBeVisible();
    await expect(shown(page, "Four stars")).toHaveCount(2);
    expect(editor.errors).toEqual([]);
  } finally {
    await service.stop();
    project.remove();
  }
});
