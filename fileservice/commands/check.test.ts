import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { box, button, workspace } from "./testing/workspace";

const LAYOUTS = {
  "layouts/form.json": {
    ...box(button("btn_submit"), button("dummy", { designOnly: true }), {
      include: "address",
      id: "billing",
    }),
    id: "top",
  },
  "layouts/address.json": box(button("street")),
  "layouts/wrapper.json": { include: "address" },
};
const START = "const loader = qxlayout.Loader.getInstance();\n";

async function faultsIn(code, file = "source/App.js") {
  const { run } = workspace({ ...LAYOUTS, [file]: START + code });
  const { out, code: exit } = await run("check", "--json");
  const { faults, warnings } = JSON.parse(out);
  expect([exit, warnings]).toEqual([faults.length ? 1 : 0, []]);
  return faults.map(({ message }) => message).join("\n");
}

it.each([
  ['loader.getLayout("from")', 'There is no layout "from". Did you mean "form"?'],
  ["editor.editor.Loader.getInstance().getLayout(`nope`)", 'no layout "nope"'],
  ['const l = qxlayout.Loader.getInstance(); l?.getLayout("nope")', 'no layout "nope"'],
  ["baked.Layouts.nope()", 'no layout "nope"'],
  ['baked.Layouts["form"]().getQxObject("nope")', 'no code ID "nope" in the layout "form"'],
  [
    'const a = loader.getLayout("form"); loader.getElement(a, "btn_sumbit")',
    'Did you mean "btn_submit"?',
  ],
  [
    'var a; a = loader.getLayout("form").set({}); () => loader.getElement(a, "street")',
    'no code ID "street" in the layout "form"',
  ],
  [
    'loader.getElement(loader.getLayout("form"), "billing/city")',
    'no code ID "city" in the layout "address"',
  ],
  [
    'const b = loader.getElement(loader.getLayout("form"), "billing"); b.getQxObject("city")',
    'no code ID "city" in the layout "address"',
  ],
  ['loader.getElement(loader.getLayout("form"), "dummy")', "design-only"],
  [
    '({ construct() { super(); this.__r = loader.getLayout("address"); }, go() { loader.getElement(this.__r, "top"); } })',
    'no code ID "top" in the layout "address"',
  ],
  [
    'qxlayout.Live.mount("address", { setUp(root) { loader.getElement(root, "top"); } })',
    'no code ID "top" in the layout "address"',
  ],
  [
    'function wire(root) { loader.getElement(root, "stret"); }',
    'No layout has the code ID "stret". Did you mean "street"?',
  ],
])("finds the fault in %s", async (code, message) => {
  expect(await faultsIn(code)).toContain(message);
});

it.each([
  'const a = loader.getLayout("form"); loader.getElement(a, "top"), a.getQxObject("billing/street#label")',
  'loader.getElement(loader.getLayout("wrapper"), "street")',
  '// loader.getLayout("nope")\n"loader.getLayout(\'nope\')"; loader.getLayout(name); chart.getLayout("pie"); app.getQxObject("x")',
  'const a = loader.getLayout("form"); function wire(a) { loader.getElement(a, "street"); }',
  'const a = loader.getLayout("form"); { const a = loader.getLayout("address"); loader.getElement(a, "street"); }',
  'let a = loader.getLayout("form"); a = loader.getLayout("address"); a = a; loader.getElement(a, "street")',
  'if (loader.hasLayout("later")) loader.getElement(loader.getLayout("later"), "x")',
  'qxlayout.Live.mount("later", { fallback, setUp: (root) => loader.getElement(root, "x") })',
])("finds no fault in %s", async (code) => {
  expect(await faultsIn(code)).toBe("");
});

it("reads TypeScript", async () => {
  const code =
    'class A { #r = loader.getLayout("address" as const) as Root; go(): void { loader.getElement<B>(this.#r!, "top"); } }';
  expect(await faultsIn(code, "src/a.ts")).toContain('no code ID "top" in the layout "address"');
});

it("gives the places, and searches only the project's own source", async () => {
  const code = `${START}const root = loader.getLayout("form");\nloader.getElement(root, "gone");`;
  const { run } = workspace({
    ...LAYOUTS,
    "source/App.js": code,
    "source/Broken.js": "loader.getLayout(((",
    "node_modules/a/App.js": code,
    "output/transpiled/App.js": code,
  });
  await run("bake");
  const { errors } = await run("check");
  expect(errors.split("\n")).toEqual([
    expect.stringContaining("source/Broken.js was not searched"),
    'source/App.js:3:25: There is no code ID "gone" in the layout "form".',
  ]);
  expect(JSON.parse((await run("check", "--json")).out).uses).toEqual([
    { name: "form", id: null, file: "source/App.js", line: 2, column: 31, optional: false },
    { name: "form", id: "gone", file: "source/App.js", line: 3, column: 25, optional: false },
  ]);
});

it("reports a design-only fault, which the bake passes over", async () => {
  const { run } = workspace({ "layouts/a.json": box({ include: "gone", designOnly: true }) });
  expect([(await run("check")).code, (await run("bake")).code]).toEqual([1, 0]);
});

it("finds a class of the project or of qooxdoo that has no source file", async () => {
  const named = (name, more = {}) => ({ class: name, ...more });
  const { run } = workspace({
    "compile.json": "{}",
    "Manifest.json": JSON.stringify({ provides: { namespace: "shop" } }),
    "source/class/shop/ui/Rating.js": "",
    "source/class/shop/Card.ts": "",
    "layouts/a.json": box(
      ...["shop.ui.Rating", "shop.Card", "shop.plugin.Chart", "other.Map"].map((it) => named(it)),
      named("shop.ui.Sketch", { designOnly: true }),
      named("shop.ui.Ratng"),
      named("qx.ui.form.Buton"),
      { ...box(), layout: named("qx.ui.layout.Gird") },
    ),
  });
  const { code, out } = await run("check", "--json");
  expect(JSON.parse(out).faults.map(({ message }) => message)).toEqual([
    'There is no class shop.ui.Ratng. Did you mean "Rating"?',
    expect.stringContaining('qx.ui.form.Buton. Did you mean "Button"'),
    expect.stringContaining('qx.ui.layout.Gird. Did you mean "Grid"'),
  ]);
  expect(code).toBe(1);
});

it("reports a path that the sample lacks, through a scope and an include, and still bakes", async () => {
  const street = { class: "qx.ui.basic.Label", bindings: { value: { path: "stret" } } };
  const root = box({ include: "address", scope: "billing" });
  const sample = { billing: { street: "Secret Lane" } };
  const { run } = workspace({
    "layouts/address.json": box(street),
    "layouts/order.json": JSON.stringify({ format: 2, root, sample }),
  });
  const { out, code } = await run("check", "--json");
  expect([code, JSON.parse(out).faults]).toMatchObject([
    1,
    [
      {
        message: 'The sample has no "billing.stret", which "address" uses. Did you mean "street"?',
      },
    ],
  ]);
  expect((await run("bake")).code).toBe(0);
  for (const file of ["baked/Layouts.js", "baked/Layouts.d.ts"]) {
    expect(readFileSync(file, "utf8")).not.toContain("Secret Lane");
  }
});
