import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { withItems } from "../adopt/jsonEdit";
import { installation } from "../installation";
import { workspace } from "../testing/served";
import type { Files } from "../testing/workspace";

function project(files: Files) {
  const manifest = { provides: { namespace: "shop", class: "source/class" } };
  const folder = workspace({ "Manifest.json": manifest, ...files });
  mkdirSync(folder.path("node_modules"));
  symlinkSync(installation.root, folder.path("node_modules/qxlayout"), "junction");
  return folder;
}

test("keeps comments and formatting, says what it changed, and can be run twice", () => {
  const compile = (shop: string, admin: string, end: string) =>
    `\ufeff{
\t// Ours
\t"applications": [
\t\t{ "class": "shop.Application"${shop} },
\t\t{
\t\t\t"class": "shop.Admin",
\t\t\t"include": [ "shop.admin.*"${admin} ]
\t\t},
\t\t{ "class": "shop.Server", "type": "node" }
\t],
\t"locales":["en"]${end}
}`.replaceAll("\n", "\r\n");
  const folder = project({
    "compile.json": compile("", "", " // More later"),
    ".gitignore": "/compiled",
  });

  const { status, stdout } = folder.qxlayout("init");
  expect(status).toBe(0);
  expect(stdout.match(/^(Created|Changed) [^:]+/gm)).toEqual([
    "Created qxlayout.json",
    "Changed compile.json",
    "Changed .gitignore",
    "Created layouts/.gitkeep",
  ]);
  const expectSetUp = () => {
    expect(folder.read("compile.json")).toBe(
      compile(
        ', "include": ["shop.Layouts"]',
        ', "shop.Layouts"',
        ', // More later\n\t"libraries": [".", "node_modules/qxlayout/dist/library"]',
      ),
    );
    expect(folder.read(".gitignore")).toBe(
      "/compiled\n/source/class/shop/Layouts.js\n/source/shop.Layouts.d.ts\n",
    );
    expect(JSON.parse(folder.read("qxlayout.json"))).toMatchObject({ bakeOnCompile: true });
  };
  expectSetUp();
  expect(folder.qxlayout("init").stdout).toContain("already set up");
  expectSetUp();
});

test.each([
  "[]",
  '["a"]',
  '["a",]',
  '[\n  "a"\n]',
  '[\n  "a", // note\n]',
  '[\n  "a" /* note */\n]',
  '[\n  "a"]',
  "[ // none yet\n]",
])("adds to the list %j by insertion alone", (list) => {
  const before = `{ "list": ${list} }`;
  const after = withItems(before, ["list"], ["b", "c"]);
  const errors: never[] = [];
  const read = (text: string) => parse(text, errors, { allowTrailingComma: true }).list;
  expect(read(after)).toEqual([...read(before), "b", "c"]);
  expect(errors).toEqual([]);
  const bare = (text: string) => text.replace(/"[bc]"|[,\s]/g, "");
  expect(bare(after)).toBe(bare(before));
});

test("offers the merge driver, and sets it up when asked", () => {
  const folder = project({ "compile.json": { applications: [] } });
  const git = (...args: string[]) => execFileSync("git", args, { cwd: folder.root }).toString();
  git("init", "-q");
  expect(folder.qxlayout("init").stdout).toContain("init --merge-driver");
  expect(git("config", "--local", "--list")).not.toContain("merge.qxlayout");

  expect(folder.qxlayout("init", "--merge-driver").status).toBe(0);
  expect(git("check-attr", "merge", "layouts/forms/a.json")).toContain("merge: qxlayout");
  expect(git("config", "merge.qxlayout.driver")).toBe(
    "node node_modules/qxlayout/dist/cli.js merge %O %A %B %P\n",
  );
  expect(folder.qxlayout("init").stdout).not.toContain("merge");
});

test("says what to add to a compile.js that has no compile.json", () => {
  const folder = project({ "compile.js": "// Ours" });
  expect(folder.qxlayout("init").stdout).toContain(
    'In compile.js, add "node_modules/qxlayout/dist/library" to "libraries"',
  );
  expect(folder.read("compile.js")).toBe("// Ours");
});

test("changes nothing if it cannot change everything", () => {
  const empty = workspace();
  expect(empty.qxlayout("init").status).toBe(2);
  expect(empty.list()).toEqual([]);

  const broken = project({ "compile.json": '{\n  "applications": [\n' });
  const { status, stderr } = broken.qxlayout("init");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^compile\.json:3:1: /)]);
  expect(broken.list()).toEqual(["Manifest.json", "compile.json", "node_modules"]);
});
