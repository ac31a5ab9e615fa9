import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { insertNodes, moveNodes, setValue } from "../../editor/document/edit";
import { container, doc, keyOf, label, vbox } from "../../editor/document/testing/build";
import { chooseSide } from "../../editor/document/testing/markers";
import { writeLayout } from "../../editor/document/write";
import { installation } from "../settings/installation";
import { workspace } from "../testing/served";

const FILE = "layouts/form.json";
const base = doc(vbox("root", label("a", "A"), label(undefined, "B"), vbox("box")));
const set = (layout, key, name, value) => setValue(layout, key, ["properties", name], value);
const [a, b, box] = base.root.children.map(({ key }) => key);

/** A real repository. Its git config is as the first release's `init` wrote it: a driver alone. */
function repository() {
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
  const run = `"${process.execPath}" "${installation.cli}"`;
  git(
    "config",
    "merge.qxlayout.driver",
    `if ${run} --version >/dev/null 2>&1; then ${run} merge %O %A %B %P; else git merge-file %A %O %B; fi`,
  );
  /** Commits the three texts, and stays on `main`, which has ours. */
  const fork = (baseText, ours, theirs) => {
    commit(baseText);
    git("checkout", "-b", "theirs");
    commit(theirs);
    git("checkout", "main");
    commit(ours);
  };
  const merge = () => {
    const { status, stderr } = git("merge", "--no-edit", "theirs");
    return { status, stderr, text: folder.read(FILE), left: git("status", "--short").stdout };
  };
  /** Each branch merges the other, and commits the given text as the result. */
  const crissCross = (ours, theirs) => {
    const tips = ["main", "theirs"].map((branch) => git("rev-parse", branch).stdout.trim());
    for (const [branch, tip, text] of [
      ["theirs", tips[0], theirs],
      ["main", tips[1], ours],
    ]) {
      git("checkout", branch);
      git("merge", "--no-commit", "--strategy", "ours", tip);
      commit(text);
    }
    expect(git("merge-base", "--all", "main", "theirs").stdout.trim().split("\n")).toHaveLength(2);
  };
  return { folder, git, fork, merge, crissCross };
}

function gitMerge(...texts) {
  const { fork, merge } = repository();
  fork(...texts);
  return merge();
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

test("a widget stays in its row when the other side inserts one above", () => {
  const form = (...rows) =>
    writeLayout(
      doc(
        container(
          "Grid",
          "form",
          ...rows.flatMap((ids, row) =>
            ids
              .split(" ")
              .map((id, column) => ({ ...label(id, id), layoutProperties: { row, column } })),
          ),
        ),
      ),
    );
  expect(
    gitMerge(form("name", "path"), form("name", "kind", "path"), form("name", "path browse")),
  ).toMatchObject({
    status: 0,
    text: form("name", "kind", "path browse"),
  });
});

describe("after a criss-cross merge", () => {
  const version = (first, second, more = {}) =>
    writeLayout(
      Object.entries(more).reduce(
        (it, [name, value]) => set(it, box, name, value),
        set(set(base, a, "value", first), b, "value", second),
      ),
    );
  const crossed = (ours, theirs) => {
    const repo = repository();
    repo.fork(version("A", "B"), version("a1", "b1", { height: 1 }), version("a2", "b2"));
    repo.crissCross(ours, theirs);
    return repo;
  };

  test("conflicts that the sides settled differently come back, and the rest merges", () => {
    const { status, stderr, text } = crossed(
      version("a1", "b2", { height: 1 }),
      version("a2", "b1", { height: 1, width: 2 }),
    ).merge();
    expect(status).toBe(1);
    expect(stderr).toMatch(
      `${FILE}:10:7: Conflict. The sides settled an earlier conflict differently.`,
    );
    expect(chooseSide(text, "ours")).toBe(version("a1", "b2", { height: 1, width: 2 }));
    expect(chooseSide(text, "theirs")).toBe(version("a2", "b1", { height: 1, width: 2 }));
  });

  test("those settled alike do not, a change taken back stays so, and init quiets the ancestors' conflicts", () => {
    const { folder, git, merge } = crossed(
      version("a1", "b2"),
      version("a1", "b2", { height: 1, width: 2 }),
    );
    const merged = { status: 0, text: version("a1", "b2", { width: 2 }) };
    expect(merge()).toMatchObject(merged);

    git("reset", "--hard", "ORIG_HEAD");
    folder.write({
      "compile.json": { applications: [] },
      "Manifest.json": { provides: { namespace: "shop", class: "source/class" } },
    });
    expect(folder.qxlayout("init").stdout).toMatch("init --merge-driver");
    expect(folder.qxlayout("init", "--merge-driver").status).toBe(0);
    expect(merge()).toMatchObject({ ...merged, stderr: "" });
  });
});

describe("what cannot be merged by structure is merged as text", () => {
  test("a broken side is named, and is in the file", () => {
    const [ours, theirs] = [`// Keep me\n${writeLayout(base)}`, '{"format": 1, "rot": {}}\n'];
    const { status, stderr, text } = gitMerge(writeLayout(base), ours, theirs);
    expect([status, chooseSide(text, "ours"), chooseSide(text, "theirs")]).toEqual([
      1,
      ours,
      theirs,
    ]);
    expect(stderr).toMatch(`${FILE} (theirs):1:15: Unknown key "rot"`);
  });

  test.each([
    ["a newer format", '"format": 99', "Format 99 is newer"],
    ["other JSON", '"colours": []', "Unknown key"],
  ])("%s", (_, head, reason) => {
    const file = (first, last) => `{\n${head},\n"a": ${first},\n"b": 0,\n"c": ${last}\n}\n`;
    const { status, stderr, text } = gitMerge(file(0, 0), file(1, 0), file(0, 2));
    expect([status, text]).toEqual([0, file(1, 2)]);
    expect(stderr).toMatch(reason);
    expect(stderr).toMatch(`${FILE} is merged as text`);
  });

  test("what git takes for binary is there whole", () => {
    const { status, text } = gitMerge("[0]", "[1]", Buffer.from("\ufeff[2]", "utf16le"));
    expect([status, text]).toEqual([1, "<<<<<<< ours\n[1]\n=======\n[2]\n>>>>>>> theirs\n"]);
  });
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
