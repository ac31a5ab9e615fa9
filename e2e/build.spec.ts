/** The example's build target, with some more layouts that are hard on the compiler. */
import * as fs from "node:fs";
import { join } from "node:path";
import { fileOf, openApplication } from "./support/application";
import { DATA, IDS, NAMES, TEXTS } from "./support/awkwardLayouts";
import { expect, test } from "./support/release";

test("the library and the baked class compile with no warning", ({ release }) => {
  expect(release.output).toContain("Writing application");
  expect(release.output).not.toMatch(/warning|error|cannot/i);
});

test("the library and the baked class are minified", ({ release }) => {
  const code = fs.readFileSync(join(release.folder, "example/index.js"), "utf8");
  for (const name of ["qxlayout.Loader", "example.Layouts"])
    expect(code.includes(`qx.Class.define("${name}",{`), name).toBe(true);
});

test("the example runs on the baked class, and asks for no layout and no provider", async ({
  page,
  release,
}) => {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "response",
    (response) => response.ok() || /favicon/.test(response.url()) || faults.push(response.url()),
  );
  page.on(
    "request",
    (request) => /\.json|\/api\/|\/qxlayout\//.test(request.url()) && faults.push(request.url()),
  );
  await openApplication(page, release.url);
  const pages = {
    Suppliers: "Bremen",
    "Sign in": "Welcome back",
    Registration: "Make this form yourself",
  };
  for (const [button, shown] of Object.entries(pages)) {
    await page.getByText(button, { exact: true }).first().click();
    await expect(page.getByText(shown).locator("visible=true")).toBeVisible();
  }
  expect(faults).toEqual([]);
  expect(await page.evaluate(() => editor.editor.Loader === qxlayout.Loader)).toBe(true);
});

test("a class, an icon and a translation that only a layout uses are in the build", async ({
  page,
  release,
}) => {
  await openApplication(page, release.url);
  const icon = page.waitForResponse(/utilities-calculator\.png/);
  const slider = await page.evaluate(() => {
    qx.locale.Manager.getInstance().setLocale("de");
    const root = example.Layouts.only_here();
    qx.core.Init.getApplication().getRoot().add(root);
    return root.getChildren()[0].classname;
  });
  expect(slider).toBe("qx.ui.form.Slider");
  expect((await icon).status()).toBe(200);
  await expect(page.getByText("Nur in einem Layout").locator("visible=true")).toBeVisible();
});

test("any name and any ID work, and any text stays text", async ({ page, release }) => {
  await openApplication(page, release.url);
  const found = await page.evaluate(
    ([names, ids]) => {
      const childrenOf = (name) => loader.getLayout(name).getChildren();
      const elements = ids.map((id) => loader.getElement(loader.getLayout("ids"), id));
      return {
        direct: names.map((name) => example.Layouts[name]().getLabel()),
        loaded: names.map((name) => loader.getLayout(name).getLabel()),
        included: childrenOf("every_name").map((it) => it.getLabel()),
        texts: childrenOf("texts").map((it) => it.getLabel()),
        translated: childrenOf("texts").map((it) => String(it.getToolTipText())),
        ids: elements.map((it) => it.getLabel()),
        data: JSON.stringify(elements[0].getModel()),
        ran: "ran" in window,
      };
    },
    [NAMES, IDS],
  );
  expect(found).toEqual({
    direct: NAMES,
    loaded: NAMES,
    included: NAMES,
    texts: TEXTS,
    translated: TEXTS,
    ids: IDS,
    data: DATA,
    ran: false,
  });
});

test("a build that asks for it follows a provider, and ships no other", async ({
  page,
  release,
}) => {
  const text = (wanted) => page.getByText(wanted).locator("visible=true");
  await page.goto(`${release.url}/loading/`);
  await expect(text("Nothing yet")).toBeVisible();
  const note = fileOf({ class: "qx.ui.basic.Label", properties: { value: "trn:Arrived" } });
  await page.evaluate((note) => provider.save("note", note, null), note);
  await expect(text("Arrived")).toBeVisible();
  expect(fs.readdirSync(join(release.folder, "resource/qxlayout/provider"))).toEqual(["Memory.js"]);
});

test("a baked layout uses a widget of another library", async ({ page, release }) => {
  await openApplication(page, release.url);
  expect(await page.evaluate(() => loader.getLayout("fixture/rated").getValue())).toBe("★★★");
});
