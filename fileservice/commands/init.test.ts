import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, unlinkSync } from "node:fs";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { withItems } from "../adopt/jsonEdit";
import { installation } from "../settings/installation";
import { workspace } from "../testing/served";
import { labelLayout, type Files } from "../testing/workspace";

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
    "Created layouts/.gitattributes",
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
  expect(git("check-attr", "eol", "layouts/a.json")).toContain("eol: lf");
  expect(folder.qxlayout("init").stdout).not.toContain("merge");

  const commit = (value: string) => {
    folder.write({ "layouts/a.json": labelLayout(value) });
    git("add", "layouts");
    git("commit", "-qm", value);
  };
  git("config", "user.name", "Test");
  git("config", "user.email", "test@example.com");
  commit("base");
  git("checkout", "-qb", "theirs");
  commit("yours");
  git("checkout", "-q", "-");
  commit("mine");
  const merge = () => {
    const { stderr } = spawnSync("git", ["merge", "theirs"], { cwd: folder.root });
    expect(folder.read("layouts/a.json")).toMatch(/<{7} ours\n.*"mine"\n={7}\n.*"yours"\n>{7}/);
    git("merge", "--abort");
    return String(stderr);
  };
  expect(merge()).toContain('value is "mine" in ours');
  // Without the package, as in a new worktree, their side is still in the file.
  unlinkSync(folder.path("node_modules/qxlayout"));
  expect(merge()).toBe("");
});

test("asks for the baked class where compile.js has the applications", () => {
  const folder = project({ "compile.json": {}, "compile.js": "// Ours" });
  const advice = () => folder.qxlayout("init").stdout.match(/^In compile\.js.*|already set up/gm);
  const include = `In compile.js, add "shop.Layouts" to each browser application's "include".`;
  expect([advice(), advice()]).toEqual([[include], [include]]);
  folder.write({ "compile.js": 'application.include = ["shop.Layouts"];' });
  expect(advice()).toEqual(["already set up"]);
});

test("options do not half apply over the settings", () => {
  const folder = project({ "compile.json": {} });
  folder.qxlayout("init");
  const { status, stderr } = folder.qxlayout("init", "--layouts", "ui");
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('Change "layouts" in qxlayout.json'),
  ]);
  expect(folder.list()).not.toContain("ui");
  folder.qxlayout("bake", "--class", "shop.Other");
  expect(folder.list("source/class/shop")).toEqual(["Other.js"]);
});

test("says what to add to a compile.js that has no compile.json", () => {
  const folder = project({ "compile.js": "// Ours" });
  expect(folder.qxlayout("init").stdout).toContain(
    'In compile.js, add "node_modules/qxlayout/dist/library" to "libraries". A new list needs "."',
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
