import { expect, test } from "vitest";
import { version } from "../../package.json";
import { workspace as inThisProcess } from "../commands/testing/workspace";
import { serve, workspace } from "../testing/served";

test("--help and --version", () => {
  const folder = workspace();
  const { status, stdout } = folder.qxlayout("--help");
  expect(status).toBe(0);
  for (const name of ["serve", "init", "bake"]) expect(stdout).toContain(`\n  ${name} `);
  expect(folder.qxlayout("serve", "--help").stdout).toMatch(/--token SECRET[^]*--layouts DIR/);
  expect(folder.qxlayout("--version").stdout).toBe(`${version}\n`);
});

test.each([
  [{ layouts: "" }, 2, /The layout folder \S+ is a file/],
  [{ "compile.json": {}, "Manifest.json": '{\n  "info" {}' }, 1, /Manifest.json:2:10: This is not/],
])("serve ends, with the reason, in a folder with %j", (files, status, reason) => {
  const result = workspace(files).qxlayout("serve", "--port", "0");
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(reason)]);
});

test.each([
  [[], "Usage: qxlayout <command>"],
  [["sevre"], 'Did you mean "serve"'],
  [["constructor"], 'There is no command "constructor"'],
  [["serve", "--layout", "x"], 'Did you mean "--layouts"'],
  [["serve", "--port"], "--port needs a value"],
  [["serve", "--out", "--port", "0"], "--out needs a value"],
  [["serve", "--port", "http"], "A port is a whole number"],
  [["serve", "--class", "a b"], "is not a qooxdoo class name"],
  [["serve", "extra"], '"extra" is one argument too many'],
  [["init", "--merge-driver=yes"], "takes no value"],
  [["serve", "--out="], "--out needs a value: --out FILE."],
  [["diff", "a"], "B is missing.\nUsage: qxlayout diff A B [options]"],
  [["diff", "--port=1", "--", "--a", "b"], "There is no file --a."],
  [["serve", "--class=--a"], '"--a" is not a qooxdoo class name'],
  [["bake", "-x"], "There is no option -x."],
])("the wrong call %j exits with 2", async (args, message) => {
  const { code, errors } = await inThisProcess().run(...args);
  expect(errors).toContain(message);
  expect(code).toBe(2);
});

test("a port in use is named", async () => {
  const folder = workspace();
  const { port } = await serve(folder);
  const { status, stderr } = folder.qxlayout("serve", "--port", String(port));
  expect(stderr).toContain(`Port ${port} is in use`);
  expect(status).toBe(1);
});
