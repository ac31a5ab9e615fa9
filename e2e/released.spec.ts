/** What users made with the first release works with today's package. */
import * as fs from "node:fs";
import { join } from "node:path";
import { installation } from "../fileservice/settings/installation";
import { runService } from "../fileservice/testing/runningService";
import { Workspace } from "../fileservice/testing/workspace";
import { expect, loadTexts, openApplication, test } from "./support/application";
import { EditorPage } from "./support/editor";

const RELEASED = join(installation.root, "e2e", "fixtures", "released");
const NAMES = fs.readdirSync(join(RELEASED, "layouts")).map((file) => file.replace(".json", ""));
const released = (file) => fs.readFileSync(join(RELEASED, file), "utf8");
const text = (page, wanted) => page.getByText(wanted, { exact: true }).filter({ visible: true });
const inputs = (page) => page.locator("input:visible");

let project, service;

test.beforeAll(async () => {
  test.setTimeout(300_000);
  project = new Workspace();
  fs.cpSync(RELEASED, project.root, { recursive: true });
  for (const name of ["dist", "node_modules"]) {
    fs.symlinkSync(join(installation.root, name), project.path(name), "junction");
  }
  service = await runService(project.root);
  await service.stage();
});

test.afterAll(async () => {
  await service?.stop();
  project.remove();
});

/** Visits every page: handlers, bindings both ways, an include, a table, a command and a locale. */
async function useApplication(page) {
  await expect(text(page, "Oak boards")).toBeVisible();
  await text(page, "Registration").click();
  await expect(text(page, "Make this form yourself")).toBeVisible();

  await text(page, "Sign in").click();
  await inputs(page).first().click();
  await page.keyboard.type("a@depot.example");
  await page.keyboard.press("Tab");
  await page.keyboard.type("secret\n");
  await expect(text(page, "Signed in as a@depot.example.")).toBeVisible();

  await text(page, "Suppliers").click();
  await text(page, "Bremen").click();
  const city = inputs(page).nth(4);
  await expect(city).toHaveValue("Bremen");
  await city.fill("");
  await text(page, "Save").click();
  await expect(text(page, "Enter a city.").first()).toBeVisible();
  await city.click();
  await page.keyboard.type("Kiel");
  await page.keyboard.press("Control+s");
  await expect(page.locator(".qooxdoo-table-cell", { hasText: "Kiel" })).toBeVisible();

  await text(page, "English").first().click();
  await text(page, "Deutsch").last().click();
  await expect(text(page, "Speichern")).toBeVisible();
}

/** With the service's layouts out of reach, the application runs on the baked class. */
async function openBaked(page) {
  await page.route("**/api/**", (route) => route.abort());
  await openApplication(page, `${service.url}/app/`);
}

test("the layouts are canonical and sound, and today's bake of them runs", async ({ page }) => {
  for (const call of [["fmt", "--check"], ["check"], ["bake"]]) {
    const { status, stderr } = project.qxlayout(...call);
    expect(status, stderr).toBe(0);
  }
  await openBaked(page);
  await useApplication(page);
});

test("the layouts run when they are loaded as files", async ({ page }) => {
  await page.route("**/baked.js", (route) =>
    route.fulfill({ body: "", contentType: "text/javascript" }),
  );
  await openApplication(page, `${service.url}/app/`);
  expect(await page.evaluate(() => typeof example.Layouts)).toBe("undefined");
  await useApplication(page);
});

test("the class that the release baked runs, also inside a loaded layout", async ({ page }) => {
  await page.route("**/baked.js", (route) =>
    route.fulfill({ path: join(RELEASED, "bakedByRelease.js") }),
  );
  await openBaked(page);
  expect(released("bakedByRelease.js")).toContain(
    await page.evaluate(() => String(example.Layouts.login)),
  );
  expect(await page.evaluate(() => loader.getLayoutNames())).toEqual(NAMES);
  await useApplication(page);

  // The address fields still come from the baked class.
  const suppliers = released("layouts/suppliers.json").replace("trn:Revert", "Take back");
  await loadTexts(page, { suppliers });
  await expect(text(page, "Take back")).toBeVisible();
  await expect(inputs(page).nth(4)).toHaveValue("Kiel");
  await inputs(page).nth(4).click();
  await page.keyboard.press("Control+a");
  await page.keyboard.type("Ulm");
  await page.keyboard.press("Control+s");
  await expect(page.locator(".qooxdoo-table-cell", { hasText: "Ulm" })).toBeVisible();
});

test("the editor opens every layout", async ({ page }) => {
  const editor = new EditorPage(page, service);
  await editor.open(NAMES[0]);
  for (const name of NAMES) {
    await page.evaluate((hash) => (location.hash = hash), name);
    await expect(page).toHaveTitle(`${name} · qxlayout`);
    await editor.painted();
  }
  await expect(editor.canvasText("Postcode")).toBeVisible();
  expect(editor.errors).toEqual([]);
});
