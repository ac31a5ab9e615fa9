import { expect, it } from "vitest";
import { box, button, layoutText, workspace } from "./testing/workspace";

const OUT = "baked/Layouts.js";
const FORM = box(button("go", { properties: { label: "Größe", width: 80 } }));
const CLEAN = layoutText(FORM);
const utf16 = (text) => Buffer.from(text, "utf16le");

it.each([
  ["a byte-order mark", "form.json", `\ufeff${CLEAN}`],
  ["UTF-16", "form.json", utf16(`\ufeff${CLEAN}`)],
  ["big-endian UTF-16", "form.json", utf16(`\ufeff${CLEAN}`).swap16()],
  ["CRLF and tabs", "form.json", CLEAN.replaceAll("\n", "\r\n").replaceAll("  ", "\t")],
  ["comments", "form.json", `// The form\n${CLEAN.replace('"root"', '/* top */ "root"')}`],
  ["trailing commas", "form.json", CLEAN.replace("80", "80,")],
  ["a capital extension", "form.JSON", CLEAN],
  [
    "other key orders",
    "form.json",
    JSON.stringify({
      root: box({ properties: { width: 80, label: "Größe" }, ...button("go") }),
      format: 1,
    }),
  ],
])("bakes, checks and formats a file with %s as a clean one", async (_, file, content) => {
  const { run, read } = workspace({
    "clean/form.json": CLEAN,
    [`layouts/${file}`]: content,
    "layouts/.DS_Store": "\0",
    "layouts/._form.json": "\0",
    "layouts/form.json~": "{",
    "layouts/notes.txt": "{",
  });
  await run("bake", "--layouts", "clean", "--out", "clean.js");
  expect(await run("bake")).toMatchObject({ code: 0, out: `Baked 1 layout into ${OUT}.` });
  expect(read(OUT)).toBe(read("clean.js"));
  expect((await run("check")).code).toBe(0);
  expect((await run("fmt", "--drop-comments")).code).toBe(0);
  expect(read(`layouts/${file}`)).toBe(CLEAN);
});

it.each([
  [
    "a duplicate key",
    CLEAN.replace('"format": 1,', '"format": 1, "format": 1,'),
    /:2:16: .*appears twice/,
  ],
  ["a broken encoding", Buffer.from(CLEAN, "latin1"), /:13:23: .*not valid UTF-8/],
  [
    "conflict markers",
    CLEAN.replace('  "root"', '<<<<<<< HEAD\n  "root"'),
    /:3:1: .*conflict markers/,
  ],
  ["a misspelt key", CLEAN.replace("children", "childern"), /:8:5: .*Did you mean "children"/],
  ["a newer format", CLEAN.replace('"format": 1', '"format": 3'), /:2:13: Format 3 is newer/],
])("names the place of %s, and changes no file", async (_, content, fault) => {
  const { run, read, write } = workspace({
    "layouts/form.json": CLEAN,
    "layouts/user.json": box({ include: "form" }),
  });
  await run("bake");
  const baked = read(OUT);
  write("layouts/form.json", content);
  for (const command of ["bake", "check", "fmt"]) {
    const { code, errors } = await run(command);
    expect(code).toBe(1);
    expect(errors).toMatch(new RegExp(`^layouts/form.json${fault.source}`));
    expect(errors).not.toContain("user.json");
  }
  expect(read(OUT)).toBe(baked);
  expect(read("layouts/form.json")).toBe(content.toString());
});

it.each([
  [
    "a missing include",
    { a: box({ include: "bb" }), b: box() },
    'a.json:10:20: There is no layout "bb". Did you mean "b"',
  ],
  [
    "a cycle",
    { a: box({ include: "b" }), b: box({ include: "a" }) },
    "a.json:10:20: The includes form a cycle. (a → b → a)",
  ],
  [
    "a broken reference",
    { a: button("a", { properties: { buddy: { ref: "b" } } }) },
    'a.json:8:16: There is no code ID "b"',
  ],
  [
    "a refused class",
    { a: box({ class: "window.Function", args: ["1"] }) },
    "a.json:10:18: The class window.Function is not of a kind",
  ],
  [
    "names that differ in case",
    { a: box(), A: box() },
    "a.json:1:1: This name differs only in case from layouts/A.json",
  ],
])("refuses %s", async (_, layouts, fault) => {
  const files = Object.entries(layouts).map(([name, root]) => [`layouts/${name}.json`, root]);
  const { run } = workspace(Object.fromEntries(files));
  for (const command of ["bake", "check"]) {
    expect(await run(command)).toMatchObject({ code: 1, errors: expect.stringContaining(fault) });
  }
});

it("bakes a class that the settings allow", async () => {
  const { run, read } = workspace({
    "qxlayout.json": '{ "allow": ["qx.data.store.*"] }',
    "layouts/a.json": button("a", { properties: { model: { class: "qx.data.store.Json" } } }),
  });
  expect((await run("bake")).code).toBe(0);
  expect(read(OUT)).toContain("new qx.data.store.Json()");
});

it("does not overwrite a class that someone wrote", async () => {
  const own = 'qx.Class.define("baked.Layouts", {});';
  const { run, read } = workspace({ "layouts/a.json": box(), [OUT]: own });
  expect(await run("bake")).toMatchObject({
    code: 1,
    errors: expect.stringContaining("not baked by qxlayout"),
  });
  expect(read(OUT)).toBe(own);
});

it.each(["bake", "check", "fmt"])("%s takes a missing folder for a wrong call", async (command) => {
  const { run } = workspace({ "qxlayout.json": "{}" });
  expect((await run(command, "--layouts", "layuots")).code).toBe(2);
  expect((await run(command)).code).toBe(0);
});
