import { expect, test } from "@playwright/test";
import { runService } from "../fileservice/testing/runningService";
import { Workspace } from "../fileservice/testing/workspace";
import { EditorPage } from "./support/editor";
import { widgetSource } from "./support/serviceProject";
import { message, onCanvas, relabel, twoButtons } from "./support/storage";

const WIDGET = "class/shop/Rating.js";
const asking = (layout, id) =>
  `const loader = qxlayout.Loader.getInstance();\nloader.getElement(loader.getLayout("${layout}"), "${id}");\n`;

test("the editor follows the project's code: its widgets, its faults and the IDs it needs", async ({
  page,
}) => {
  test.setTimeout(300_000);
  const project = new Workspace({
    "Manifest.json": {
      info: { name: "shop", version: "1.0.0" },
      provides: { namespace: "shop", class: "class", resource: "resource" },
    },
    "compile.json": {
      targets: [{ type: "source", outputPath: "compiled/source" }],
      applications: [{ class: "shop.Application", name: "shop", theme: "qx.theme.Simple" }],
    },
    "class/shop/Application.js":
      'qx.Class.define("shop.Application", { extend: qx.application.Standalone });',
    [WIDGET]: widgetSource("shop.Rating", "first"),
    "scripts/direct.ts": asking("form", "ok"),
    "layouts/form.json": twoButtons({}, {}, [{ class: "shop.Rating" }]),
    "layouts/host.json": twoButtons({}, {}, [{ include: "form", id: "inner" }]),
  });
  const service = await runService(project.root);
  try {
    const first = await service.stage();
    const editor = new EditorPage(page, service);
    await editor.open("form");
    await expect(onCanvas(editor, "first")).toBeVisible();
    await expect(editor.row("ok")).toHaveAttribute("title", /scripts\/direct\.ts:2/);
    await expect(editor.row("cancel")).not.toHaveAttribute("title", /Code asks/);
    await relabel(editor, "ok", "Edited");

    project.write({ [WIDGET]: "qx.Class.define(" });
    await service.stage(({ state }) => state === "failed");
    await expect(message(editor, "does not compile")).toContainText("Rating.js");
    await expect(onCanvas(editor, "first")).toBeVisible();

    project.write({
      "scripts/through.js": asking("host", "inner/cancel") + asking("host", "ok").split("\n")[1],
      [WIDGET]: widgetSource("shop.Rating", "second"),
    });
    await service.stage(({ state, version }) => state === "ready" && version !== first.version);
    await expect(page.locator("iframe[title=Canvas]:visible")).toHaveAttribute(
      "src",
      new RegExp((await service.stage()).version),
    );
    await expect(onCanvas(editor, "second")).toBeVisible();
    await expect(onCanvas(editor, "Edited")).toBeVisible();
    await expect(message(editor, "does not compile")).toHaveCount(0);
    expect(await editor.selection()).toEqual(["ok"]);
    await editor.button("Undo").click();
    await expect(onCanvas(editor, "OK")).toBeVisible();

    await expect(editor.row("cancel")).toHaveAttribute("title", /through/);
    await expect(editor.row("ok")).not.toHaveAttribute("title", /through/);
    await editor.select("cancel");
    await page.keyboard.press("Delete");
    await expect(message(editor, '"cancel" is gone')).toContainText("scripts/through.js:2");
    expect(editor.errors).toEqual([]);
  } finally {
    await service.stop();
    project.remove();
  }
});
