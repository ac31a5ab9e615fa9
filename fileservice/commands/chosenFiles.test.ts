/** `check` and `fmt` with the names of files, as commit hooks pass them. */
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, rmSync, symlinkSync } from "node:fs";
import { expect, it } from "vitest";
import { installation } from "../settings/installation";
import { box, button, layoutText, workspace } from "./testing/workspace";

const CLEAN = layoutText(box());
const PACKED = JSON.stringify(JSON.parse(CLEAN));
const asking = (name, id) =>
  `qxlayout.Loader.getInstance().getLayout("${name}").getQxObject("${id}");`;

it("fmt formats the named layouts, however they are named, and passes over other files", async () => {
  const names = ["a", "b", "c", "parts/d", "parts2/e", "f"];
  const { root, run, read } = workspace({
    ...Object.fromEntries(names.map((name) => [`layouts/${name}.json`, PACKED])),
    "package.json": "{}",
    "copy.json": PACKED,
  });
  symlinkSync(root, "link", "junction");
  const given = [
    "./layouts/a.json",
    `${root}/layouts/b.json`,
    "link/layouts/c.json",
    "layouts/parts/",
  ];
  expect(await run("fmt", "--check", "package.json")).toMatchObject({ code: 0, errors: "" });
  expect((await run("fmt", "--check", "layouts/a.json")).errors).toMatch(
    /^layouts.a\.json:[^\n]*$/,
  );
  expect(await run("fmt", ...given, "layouts/a.json", "package.json", "copy.json")).toEqual({
    code: 0,
    out: "Formatted 4 files. In canonical form: 4 of 4.",
    errors: "",
  });
  expect(names.filter((name) => read(`layouts/${name}.json`) === PACKED)).toEqual(names.slice(4));
  expect([read("package.json"), read("copy.json")]).toEqual(["{}", PACKED]);
});

it("check reports what the named files hold or can break, and nothing else", async () => {
  const { run } = workspace({
    "qxlayout.json": "{}",
    "layouts/address.json": box(button("street")),
    "layouts/form.json": box({
      include: "address",
      id: "a",
      designOnly: true,
      overrides: { city: { label: "" } },
    }),
    "layouts/page.json": box({ include: "form" }),
    "layouts/broken.json": "{",
    "layouts/sound.json": box(),
    "source/Page.js": asking("page", "gone"),
    "source/Other.js": asking("nowhere", "x"),
    "README.md": "",
  });
  const faulty = async (...files) => {
    const { code, out } = await run("check", "--json", ...files);
    const { faults } = JSON.parse(out);
    expect(code).toBe(faults.length ? 1 : 0);
    return [...new Set(faults.map(({ file }) => /(\w+)\.\w+$/.exec(file)[1]))].sort();
  };
  expect(await faulty("layouts/sound.json", "README.md")).toEqual([]);
  expect(await faulty("layouts/broken.json")).toEqual(["broken"]);
  expect(await faulty("layouts/address.json")).toEqual(["Page", "form"]);
  expect(await faulty("source/Other.js")).toEqual(["Other"]);
  expect(await faulty()).toEqual(["Other", "Page", "broken", "form"]);
  expect(await faulty("qxlayout.json")).toEqual(await faulty());
  expect(await faulty(".")).toEqual(await faulty());
  expect((await run("check", "layouts/sound.json")).out).toMatch(/^Checked 1 layout and 0 uses/);
});

it.each(["check", "fmt"])("%s refuses a mistyped file", async (command) => {
  const { run } = workspace({ "layouts/a.json": CLEAN });
  const errors = expect.stringContaining("There is no file layouts/b.json.");
  expect(await run(command, "layouts/b.json")).toMatchObject({ code: 2, errors });
});

it("a real hook refuses the removal of an included layout, and no other commit", () => {
  const cli = `"${process.execPath}" "${installation.cli}"`;
  workspace({
    "layouts/a.json": box({ include: "b" }),
    "layouts/b.json": box(),
    "layouts/c.json": box(),
    "layouts/broken.json": "{",
    "hooks/pre-commit": `#!/bin/sh\ngit diff --cached --name-only --no-renames -z | xargs -0 ${cli} check\n`,
  });
  chmodSync("hooks/pre-commit", 0o755);
  const settings = [
    "user.name=Test",
    "user.email=test@example.com",
    "commit.gpgsign=false",
    "core.hooksPath=hooks",
  ];
  const commit = (...args) =>
    spawnSync("git", [...settings.flatMap((it) => ["-c", it]), "commit", "-am.", ...args], {
      encoding: "utf8",
    });
  execFileSync("git", ["init", "-q"]);
  execFileSync("git", ["add", "."]);
  expect(commit("--no-verify").status).toBe(0);
  rmSync("layouts/c.json");
  expect(commit().status).toBe(0);
  rmSync("layouts/b.json");
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringMatching(/a\.json:\d+.*"b"/) });
});
