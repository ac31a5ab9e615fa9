import * as fs from "node:fs";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { box, button, workspace } from "../commands/testing/workspace";
import { LayoutFolder } from "../files/layoutFolder";
import { readSettings } from "../settings/settings";
import { Bakery } from "./bakery";

const OUT = "baked/Layouts.js";
const bakery = (out = OUT) => new Bakery(readSettings(".", { out }));

it("gives the faults and bytes of a fresh bake after any series of saves", async () => {
  const { write, read } = workspace();
  const name = fc.constantFrom("a", "b", "c", "A", "d/e");
  const content = fc.oneof(
    fc.constantFrom(null, null, "{", box(), box(button("x")), box(button("x"))),
    name.map((include) => box({ include })),
    name.map((include) => box({ include, overrides: { x: { label: "" } } })),
  );
  let clean = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(name, content), { minLength: 6 }), async (saves) => {
      fs.rmSync("layouts", { recursive: true, force: true });
      const running = bakery();
      await running.bake();
      for (const [name, content] of saves) {
        if (content) write(`layouts/${name}.json`, content);
        else fs.rmSync(`layouts/${name}.json`, { force: true });
        const faults = await running.bake([name]);
        expect(faults).toEqual(await bakery("fresh/Layouts.js").bake());
        if (faults.length) continue;
        clean++;
        expect(read(OUT)).toBe(read("fresh/Layouts.js"));
        expect(read("baked/Layouts.d.ts")).toBe(read("fresh/Layouts.d.ts"));
      }
    }),
    { seed: 3, numRuns: 60 },
  );
  expect(clean).toBeGreaterThan(30);
});

it("reads only the saved layout, and writes only the file that changes", async () => {
  const { write } = workspace({
    "layouts/a.json": button("x"),
    "layouts/b.json": box({ include: "a" }),
  });
  const running = bakery();
  await running.bake();
  const inodes = () => [OUT, "baked/Layouts.d.ts"].map((path) => fs.statSync(path).ino);
  const before = inodes();
  await bakery().bake();
  expect(inodes()).toEqual(before);

  const reads = vi.spyOn(LayoutFolder.prototype, "read");
  write("layouts/a.json", button("x", { properties: { label: "New" } }));
  await running.bake(["a"]);
  expect(reads.mock.calls.map(([file]) => file.name)).toEqual(["a"]);
  reads.mockRestore();
  expect(inodes().map((inode, index) => inode === before[index])).toEqual([false, true]);
  expect(fs.readdirSync("baked").sort()).toEqual(["Layouts.d.ts", "Layouts.js"]);
});

it("puts back a class that was deleted", async () => {
  const { read } = workspace({ "layouts/a.json": box() });
  const running = bakery();
  await running.bake();
  const baked = read(OUT);
  fs.rmSync("baked", { recursive: true });
  await running.bake(["a"]);
  expect(read(OUT)).toBe(baked);
});

it("keeps the types out of the folder that qooxdoo compiles", async () => {
  workspace({
    "compile.json": "{}",
    "Manifest.json": '{ "provides": { "namespace": "shop", "class": "source/class" } }',
  });
  await new Bakery(readSettings(".")).bake();
  expect(fs.readdirSync("source/class/shop")).toEqual(["Layouts.js"]);
  expect(fs.existsSync("source/shop.Layouts.d.ts")).toBe(true);
});

it("embeds what the layouts use, and drops it with their last use", async () => {
  const { write, read } = workspace();
  const running = bakery();
  const bakeWith = async (fields) => {
    const root = { class: "qx.ui.form.TextField", ...fields };
    write("layouts/a.json", JSON.stringify({ format: 2, root }));
    expect(await running.bake(["a"])).toEqual([]);
    return read(OUT);
  };
  const plain = await bakeWith({});
  const bound = await bakeWith({ bindings: { value: { path: "a" } } });
  expect(plain).not.toContain("function bind(");
  expect(bound).toContain("function bind(");
  expect(bound).toContain("function follow(");
  expect(bound).not.toMatch(/function (repeat|addRules|selectionPort)\(/);
  expect(await bakeWith({})).toBe(plain);

  write(
    "layouts/a.json",
    JSON.stringify({ format: 2, root: { class: "a.B", rules: { pattern: "(" } } }),
  );
  expect(await running.bake(["a"])).toEqual([
    expect.stringMatching(/a\.json:1:\d+: Invalid regular/),
  ]);
});

it("embeds into only while the project's code or the setting asks for it", async () => {
  const { write, read } = workspace({ "layouts/a.json": box() });
  const running = bakery();
  const bakeWith = async (code) => {
    write("source/Page.js", code);
    if (running.rereadCode()) await running.bake([]);
    await bakery("fresh/Layouts.js").bake();
    expect(read(OUT)).toBe(read("fresh/Layouts.js"));
    return read(OUT).includes("function buildInto(");
  };
  await running.bake();
  expect(await bakeWith("baked.Layouts.a(); // Goes into the window.")).toBe(false);
  expect(await bakeWith("baked.Layouts.a({ into: this });")).toBe(true);
  expect(await bakeWith("move({ into: folder });")).toBe(false);
  expect(await bakeWith('loader.getLayout("a", { model, into });')).toBe(true);
  expect(await bakeWith('wiring.into = this; qxlayout.Live.mount("a", wiring);')).toBe(true);

  for (const bakeInto of [false, true]) {
    write("source/Page.js", bakeInto ? "" : "baked.Layouts.a({ into: this });");
    write("qxlayout.json", JSON.stringify({ bakeInto }));
    await bakery().bake();
    expect(read(OUT).includes("function buildInto(")).toBe(bakeInto);
  }
});

it("refuses into with a clear error where it is not embedded", async () => {
  const { read } = workspace({ "layouts/a.json": box() });
  await bakery().bake();
  const baked = {};
  const qx = { Class: { define: (_, { statics }) => (baked.Layouts = statics) } };
  new Function("qx", "baked", read(OUT))(qx, baked);
  expect(() => baked.Layouts.a({ into: {} })).toThrow(
    'The layout "a" was baked without "into". Bake again, or set "bakeInto" in qxlayout.json.',
  );
});
