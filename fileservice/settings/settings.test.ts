import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { WrongCall } from "../cli/command";
import { installation } from "./installation";
import { readSettings } from "./settings";
import { workspace } from "../testing/served";

const project = (folder: string) => ({
  [`${folder}/compile.json`]: {},
  [`${folder}/Manifest.json`]: { provides: { namespace: "com.shop", class: "src" } },
});

test("a project needs no settings", () => {
  const folder = workspace(project("."));
  expect(readSettings(folder.root)).toMatchObject({
    project: folder.root,
    layouts: folder.path("layouts"),
    class: "com.shop.Layouts",
    out: folder.path("src/com/shop/Layouts.js"),
  });
});

test("every key of the stored format, read from a folder below it", () => {
  const folder = workspace({
    ...project("client"),
    "qxlayout.json": `\ufeff{
      // Comments are fine.
      "layouts": "screens", "project": "client", "application": "admin", "class": "com.shop.Screens",
      "out": "made/Screens.js", "port": 9000, "origins": ["http://localhost:8080"],
      "allow": ["com.shop.model.*"], "bakeOnCompile": true,
    }`,
  });
  expect(readSettings(folder.path("client"))).toMatchObject({
    root: folder.root,
    layouts: folder.path("screens"),
    project: folder.path("client"),
    application: "admin",
    class: "com.shop.Screens",
    out: folder.path("made/Screens.js"),
    port: 9000,
    origins: ["http://localhost:8080"],
    allow: ["com.shop.model.*"],
    bakeOnCompile: true,
  });
});

test("flags win, and their paths start at the working folder", () => {
  const folder = workspace({ "qxlayout.json": { layouts: "a", port: 1 }, "sub/file": "" });
  const flags = { layouts: "b", out: "B.js", class: "my.B", port: "0" };
  expect(readSettings(folder.path("sub"), flags)).toMatchObject({
    project: null,
    layouts: folder.path("sub/b"),
    out: folder.path("sub/B.js"),
    class: "my.B",
    port: 0,
  });
});

test.each([
  ['{\n  "layout": "x"\n}', /qxlayout\.json:2:3: There is no setting "layout"\. Did you mean/],
  ['{ "port": "80" }', /qxlayout\.json:1:11: A port is/],
  ['{ "origins": ["localhost"] }', /1:14: Expected a list of origins/],
  ['{ "allow": ["*"] }', /1:12: Expected a list of class names/],
  ['{ "project": "nowhere" }', /nowhere" has no compile\.json/],
  ["{ oops", /qxlayout\.json:1:3: This is not valid JSON/],
  ["[]", /Expected an object/],
])("%j is refused", (text, message) => {
  const read = () => readSettings(workspace({ "qxlayout.json": text }).root);
  expect(read).toThrow(message);
  expect(read).toThrow(WrongCall);
});

test("the built command names every wrong setting once, in the file's order", () => {
  const text = `{
"$schema": "node_modules/qxlayout/dist/qxlayout.schema.json",
"editor": { "branch": "a b", "couchdb": "", "extention": "a.js" },
"origins": [1, "localhost"],
"class": "a b",
"bakeOnCompile": null,
"constructor": 1
}`;
  const { status, stderr } = workspace({ "qxlayout.json": text }).qxlayout("bake");
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringContaining('qxlayout.json:3:23: "a b" is not a branch name'),
    'qxlayout.json:3:41: Expected a string for "couchdb".',
    'qxlayout.json:3:45: There is no editor setting "extention". Did you mean "extension"?',
    expect.stringContaining("qxlayout.json:4:12: Expected a list of origins"),
    expect.stringContaining('qxlayout.json:5:10: "a b" is not a qooxdoo class name'),
    'qxlayout.json:6:18: Expected true or false for "bakeOnCompile".',
    'qxlayout.json:7:1: There is no setting "constructor".',
  ]);
  expect(status).toBe(2);
});

test("the shipped schema serves a tool that knows nothing of qxlayout", () => {
  const schema = JSON.parse(readFileSync(installation.settingsSchema, "utf8"));
  const validate = new Ajv({ strict: false, logger: false }).compile(schema);
  expect(validate({ $schema: "a", port: 80, editor: { branch: "2.x" } })).toBe(true);
  expect(validate({ port: "80" })).toBe(false);
  expect(schema.properties.editor.properties.branch.description).toContain("CouchDB");
});
