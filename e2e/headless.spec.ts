/** The commands that drive the stage in a browser of their own, and the recipe for tests. */
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { installation } from "../fileservice/settings/installation";
import { box, expect, fileOf, form, loadTexts, openApplication, test } from "./support/application";

function qxlayout(service, args, env = {}) {
  const options = { cwd: service.root, env: { ...process.env, ...env } };
  return new Promise((resolve) =>
    execFile(process.execPath, [installation.cli, ...args], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** The size of a PNG, and for each colour the number of pixels that have it. */
function lookAt(page, path) {
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const colors = {};
      for (let at = 0; at < data.length; at += 4) {
        const color = data.slice(at, at + 3).join();
        colors[color] = (colors[color] ?? 0) + 1;
      }
      return { width, height, colors, corner: data.at(-2) };
    },
    Array.from(fs.readFileSync(path)),
  );
}

const label = (value, properties = {}, more = {}) => ({
  class: "qx.ui.basic.Label",
  properties: { value, ...properties },
  ...more,
});

test("render builds the layouts that the project's classes ask for", async ({ service }) => {
  service.write("page", fileOf(box({ class: "example.page.Suppliers" })));
  const result = await qxlayout(service, ["render", "page"]);
  expect(result).toEqual({ code: 0, stdout: "Wrote page.png.\n", stderr: "" });
});

test("render draws a layout in a theme, a locale and a size", async ({ page, service }) => {
  const dummy = label("Dummy", { backgroundColor: "#0000ff" }, { designOnly: true });
  const street = label("trn:Street", { backgroundColor: "#ff0000" });
  service.write("card", fileOf(box(street, dummy)));
  const plain = await qxlayout(service, ["render", "card", "--size", "300x200"]);
  expect(plain).toEqual({ code: 0, stdout: "Wrote card.png.\n", stderr: "" });
  const light = await lookAt(page, join(service.root, "card.png"));
  expect(light).toMatchObject({ width: 300, height: 200 });
  expect(light.colors["0,0,255"]).toBeUndefined();

  service.write("card", fileOf(box(street, label("", { valeu: 1 }))));
  const options = ["--theme", "example.theme.Dark", "--locale", "en_XA", "--size", "400x100"];
  const faulty = await qxlayout(service, ["render", "card", ...options, "--out", "shots/a.png"]);
  expect(faulty.code).toBe(1);
  expect(faulty.stderr).toMatch(/card\.json:\d+:\d+: .* no property "valeu"/);
  const dark = await lookAt(page, join(service.root, "shots", "a.png"));
  expect(dark).toMatchObject({ width: 400, height: 100 });
  expect(dark.corner).toBeLessThan(light.corner / 2);
  expect(dark.colors["255,0,0"]).toBeGreaterThan(light.colors["255,0,0"] * 1.4);
});

test("render shows the sample", async ({ page, service }) => {
  const row = label("Row", {}, { repeat: "colors", bindings: { backgroundColor: { path: "." } } });
  service.write("rows", { format: 2, root: box(row), sample: { colors: ["#ff0000", "#0000ff"] } });
  const result = await qxlayout(service, ["render", "rows", "--size", "300x200"]);
  expect(result).toEqual({ code: 0, stdout: "Wrote rows.png.\n", stderr: "" });
  const { colors } = await lookAt(page, join(service.root, "rows.png"));
  expect(Math.min(colors["255,0,0"], colors["0,0,255"])).toBeGreaterThan(100);
});

test("render says what is wrong with a call", async ({ service }) => {
  await service.reset();
  const render = (args, env) => qxlayout(service, ["render", ...args], env);
  const refusal = (code, words) => ({ code, stdout: "", stderr: expect.stringMatching(words) });
  expect(await render(["logn"])).toEqual(refusal(2, /no layout "logn"\. Did you mean "login"/));
  expect(await render(["login", "--size", "big"])).toEqual(refusal(2, /such as 800x600/));
  expect(await render(["login", "--locale", "fr"])).toEqual(refusal(2, /There are en, de, en_XA/));
  const missing = { QXLAYOUT_CHROMIUM: join(service.root, "none") };
  expect(await render(["login"], missing)).toEqual(refusal(1, /QXLAYOUT_CHROMIUM names .*none/));
  const noBrowser = { QXLAYOUT_CHROMIUM: process.execPath };
  expect(await render(["login"], noBrowser)).toEqual(refusal(1, /does not start.*Install Chrome/));
  expect(fs.existsSync(join(service.root, "login.png"))).toBe(false);
});

test("check --deep places each problem, and finds none in the example", async ({ service }) => {
  await service.reset();
  service.write(
    "faulty",
    `{ "format": 1, "root": { "class": "qx.ui.container.Composite",
  "layout": { "class": "qx.ui.layout.VBox" }, "children": [
  { "class": "qx.ui.basic.Label", "properties": { "font": "huge" } },
  { "include": "nothing" },
  { "class": "qx.ui.form.TextField" },
  { "class": "example.Missing" },
  { "class": "qx.ui.basic.Label", "properties": { "value": "trn:New" } }
] } }`,
  );
  const { code, stdout } = await qxlayout(service, ["check", "--deep", "--locale", "de", "--json"]);
  const fault = (line, column, words) => ({
    file: join("layouts", "faulty.json"),
    line,
    column,
    message: expect.stringContaining(words),
  });
  expect(JSON.parse(stdout).faults).toEqual([
    fault(3, 59, 'no font "huge"'),
    fault(4, 16, 'no layout "nothing"'),
    fault(5, 3, "no label"),
    fault(6, 14, "example.Missing"),
    fault(7, 60, "no translation for de"),
  ]);
  expect(code).toBe(1);
  const errors = await qxlayout(service, ["check", "--deep", "--errors-only", "--json"]);
  expect(JSON.parse(errors.stdout).faults.map(({ line }) => line)).toEqual([3, 4, 6]);
});

test("the documented recipe finds widgets by code ID", async ({ page }) => {
  const manual = fs.readFileSync(join(installation.root, "docs", "using.md"), "utf8");
  const section = manual.slice(manual.indexOf("## Finding widgets in Playwright"));
  const [register, find] = Array.from(section.matchAll(/```js\n([^]*?)```/g), (it) => it[1]);
  await openApplication(page);
  await loadTexts(page, {
    order: fileOf(box({ include: "place", id: "billing" }, form("Button", "btn_submit"))),
    place: fileOf(box(form("TextField", "street"))),
  });
  await page.evaluate(`${register}
    qx.core.Init.getApplication().getRoot().add(root, { edge: 0 });
    root.getQxObject("btn_submit").addListener("execute", () => {
      window.submitted = root.getQxObject("billing/street").getValue();
    });`);
  await new Function("page", `return (async () => { ${find} })()`)(page);
  await expect.poll(() => page.evaluate("window.submitted")).toBe("1 Mill Lane");
});
