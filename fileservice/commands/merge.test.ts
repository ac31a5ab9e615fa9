import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { insertNodes, moveNodes, setValue } from "../../editor/document/edit";
import { doc, keyOf, label, vbox } from "../../editor/document/testing/build";
import { chooseSide } from "../../editor/document/testing/markers";
import { writeLayout } from "../../editor/document/write";
import { installation } from "../settings/installation";
import { workspace } from "../testing/served";

const FILE = "layouts/form.json";
const base = doc(vbox("root", label("a", "A"), label(undefined, "B"), vbox("box")));
const set = (layout, key, name, value) => setValue(layout, key, ["properties", name], value);
const [a, b, box] = base.root.children.map(({ key }) => key);

/** Commits the three texts in a real repository, and merges `theirs` into `main`. */
function gitMerge(baseText, ours, theirs) {
  const folder = workspace({ ".gitattributes": "layouts/**/*.json merge=qxlayout\n" });
  const env = { PATH: process.env.PATH, HOME: folder.root, GIT_CONFIG_NOSYSTEM: "1" };
  const git = (...args) => spawnSync("git", args, { cwd: folder.root, env, encoding: "utf8" });
  const commit = (text) => {
    if (text !== null) folder.write({ [FILE]: text });
    git("add", "--all");
    expect(git("commit", "--message", "Change").status).toBe(0);
  };
  git("init", "--initial-branch", "main");
  git("config", "user.name", "Test");
  git("config", "user.email", "test@example.com");
  git(
    "config",
    "merge.qxlayout.driver",
    `"${process.execPath}" "${installation.cli}" merge %O %A %B %P`,
  );
  commit(baseText);
  git("checkout", "-b", "theirs");
  commit(theirs);
  git("checkout", "main");
  commit(ours);
  const { status, stderr } = git("merge", "--no-edit", "theirs");
  return { status, stderr, text: folder.read(FILE), left: git("status", "--short").stdout };
}

test("git merges a move against an edit, and insertions, however the files were saved", () => {
  const mine = (layout) =>
    insertNodes(moveNodes(layout, [b], box, 0), keyOf(base, "root"), 0, [label("x")]);
  const yours = (layout) => set(set(layout, b, "rich", true), a, "value", "new");
  const windows = Buffer.from(
    `\ufeff${writeLayout(yours(base)).replaceAll("\n", "\r\n")}`,
    "utf16le",
  );
  expect(gitMerge(writeLayout(base), writeLayout(mine(base)), windows)).toEqual({
    status: 0,
    stderr: "",
    text: writeLayout(mine(yours(base))),
    left: "",
  });
});

test("a conflict stops git, names its line, and marks only what is in dispute", () => {
  const rich = set(base, b, "rich", true);
  const sides = [set(base, a, "value", "mine"), set(rich, a, "value", "yours")].map(writeLayout);
  const { status, stderr, text, left } = gitMerge(writeLayout(base), ...sides);
  expect([status, left]).toEqual([1, `UU ${FILE}\n`]);
  expect(stderr).toBe(
    `${FILE}:10:7: Conflict. Label a: value is "mine" in ours and "yours" in theirs.\n`,
  );
  expect(text).toMatch(/\n<{7} ours\n +"value": "mine"\n={7}\n +"value": "yours"\n>{7} theirs\n/);
  expect(chooseSide(text, "ours")).toBe(writeLayout(set(rich, a, "value", "mine")));
  expect(chooseSide(text, "theirs")).toBe(sides[1]);
});

test("a layout that both sides created is a conflict that holds both", () => {
  const sides = [base, doc(label("other"))].map(writeLayout);
  const { status, stderr, text } = gitMerge(null, ...sides);
  expect(status).toBe(1);
  expect(stderr).toMatch("Both sides created this layout");
  expect([chooseSide(text, "ours"), chooseSide(text, "theirs")]).toEqual(sides);
});

test("a broken side is named, and ours is left as it is", () => {
  const ours = `// Keep me\n${writeLayout(base)}`;
  const { status, stderr, text } = gitMerge(writeLayout(base), ours, '{"format": 1, "rot": {}}');
  expect([status, text]).toEqual([1, ours]);
  expect(stderr).toMatch(`${FILE} (theirs):1:15: Unknown key "rot"`);
});

test("dropping comments is announced", () => {
  const text = writeLayout(base);
  const folder = workspace({ base: text, ours: text, theirs: `// A note\n${text}` });
  const { status, stderr } = folder.qxlayout("merge", "base", "ours", "theirs");
  expect([status, stderr]).toEqual([0, "theirs: The merge drops this file's comments.\n"]);
});

test("diff prints one change a line", () => {
  const changed = moveNodes(set(base, a, "value", "new"), [b], box, 0);
  const folder = workspace({ old: writeLayout(base), new: writeLayout(changed), empty: "" });
  expect(folder.qxlayout("diff", "old", "new")).toMatchObject({
    status: 0,
    stdout:
      'Changed value of Label a from "A" to "new".\n' +
      'Moved Label "B" out of Composite root: it is now in Composite box, at the start.\n',
  });
  expect(folder.qxlayout("diff", "old", "old").stdout).toBe("No changes.\n");
  expect(folder.qxlayout("diff", "empty", "old").stdout).toBe("Added the layout.\n");
  expect(folder.qxlayout("diff", "old", "nothing")).toMatchObject({
    status: 2,
    stderr: "There is no file nothing.\n",
  });
});
