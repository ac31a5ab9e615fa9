/** The example's build target, with some more layouts that are hard on the compiler. */
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fastifyStatic from "@fastify/static";
import { expect, test } from "@playwright/test";
import fastify from "fastify";
import { installation } from "../fileservice/settings/installation";
import { framework } from "../scripts/toolchain";
import { box, fileOf, form, openApplication } from "./support/application";

const NAMES = `name classname basename superclass toString constructor hasOwnProperty __proto__ __x
  prototype statics defer qx example class a/b 1-x 7`.split(/\s+/);
const TEXTS = [
  '"); window.ran = true; ("',
  "*/ @asset(*) /*",
  "</script><!--",
  "__x",
  "`${1}`\\",
  "a\nb",
  "%{Foo} $&",
  "qx.io.remote.Rpc",
];
const IDS = ["class", "root", "qx", "example", "wiring", "__x", "1", "é", "a-b", "a_b"];
const DATA = '{"__proto__":{"a":1},"__x":"__x"}';

const item = (id, properties) => form("ListItem", id, { properties });
const LAYOUTS = [
  ...NAMES.map((name) => [name, item("it", { label: name })]),
  ["every_name", box(...NAMES.map((include) => ({ include })))],
  [
    "texts",
    box(...TEXTS.map((text) => item(undefined, { label: text, toolTipText: `trn:${text}` }))),
  ],
  ["ids", box(...IDS.map((id) => item(id, { label: id, model: { literal: JSON.parse(DATA) } })))],
  [
    "only_here",
    box(
      { class: "qx.ui.form.Slider" },
      item("new", { label: "trn:Only in a layout", icon: "icon/22/apps/utilities-calculator.png" }),
    ),
  ],
];

const LOADING_APPLICATION = `qx.Class.define("example.Loading", {
  extend: qx.application.Standalone,
  members: {
    main() {
      super.main();
      window.provider = new qxlayout.provider.Memory();
      new qxlayout.Source(window.provider).watch();
      const fallback = () => new qx.ui.basic.Label("Nothing yet");
      this.getRoot().add(qxlayout.Live.mount("note", { fallback }));
    },
  },
});`;

let root, server, url, compilerOutput;
const project = (path) => join(root, "example-project", path);

function compile(...args) {
  const qx = join(framework, "bin/deploy/qx");
  const result = spawnSync(process.execPath, [qx, "compile", "--target=build", ...args], {
    cwd: project(""),
    encoding: "utf8",
    env: { ...process.env, NODE_NO_WARNINGS: "1" },
  });
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result.stdout + result.stderr;
}

test.describe.configure({ mode: "serial" });

test.beforeAll(async () => {
  test.setTimeout(600_000);
  root = fs.mkdtempSync(join(tmpdir(), "qxlayout-build-"));
  for (const path of ["qxlayout.json", "layouts", "example-project"]) {
    const filter = (file) => !/[\\/](compiled|\.qxlayout)$/.test(file);
    fs.cpSync(join(installation.root, path), join(root, path), { recursive: true, filter });
  }
  for (const [name, layout] of LAYOUTS) {
    const path = join(root, "layouts", `${name}.json`);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, fileOf(layout));
  }
  const config = JSON.parse(fs.readFileSync(project("compile.json"), "utf8"));
  config.libraries = [".", installation.library];
  config.applications[0].include.push("editor.editor.Loader");
  config.applications[0].default = true;
  config.applications.push({
    ...config.applications[0],
    class: "example.Loading",
    name: "loading",
    default: false,
    include: [],
  });
  fs.writeFileSync(project("source/class/example/Loading.js"), LOADING_APPLICATION);
  fs.writeFileSync(project("compile.json"), JSON.stringify(config));
  execFileSync(process.execPath, [installation.cli, "bake"], { cwd: root });

  compilerOutput = compile("--update-po-files", "--minify=off");
  const po = project("source/translation/de.po");
  const extracted = fs.readFileSync(po, "utf8");
  fs.writeFileSync(
    po,
    extracted.replace(/(msgid "Only in a layout"\nmsgstr )""/, '$1"Nur in einem Layout"'),
  );
  compile();

  server = fastify().register(fastifyStatic, { root: project("compiled/build") });
  url = await server.listen({ host: "127.0.0.1", port: 0 });
});

test.afterAll(async () => {
  await server?.close();
  fs.rmSync(root, { recursive: true, force: true });
});

test("the library and the baked class compile with no warning", () => {
  expect(compilerOutput).toContain("Writing application");
  expect(compilerOutput).not.toMatch(/warning|error|cannot/i);
});

test("the example runs on the baked class, and asks for no layout and no provider", async ({
  page,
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
  await openApplication(page, url);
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
}) => {
  await openApplication(page, url);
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

test("any name and any ID work, and any text stays text", async ({ page }) => {
  await openApplication(page, url);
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

test("a build that asks for it follows a provider, and ships no other", async ({ page }) => {
  const text = (wanted) => page.getByText(wanted).locator("visible=true");
  await page.goto(`${url}/loading/`);
  await expect(text("Nothing yet")).toBeVisible();
  const note = fileOf({ class: "qx.ui.basic.Label", properties: { value: "trn:Arrived" } });
  await page.evaluate((note) => provider.save("note", note, null), note);
  await expect(text("Arrived")).toBeVisible();
  expect(fs.readdirSync(project("compiled/build/resource/qxlayout/provider"))).toEqual([
    "Memory.js",
  ]);
});
