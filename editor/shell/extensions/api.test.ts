import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { installation } from "../../../fileservice/settings/installation";
import { Workspace } from "../../../fileservice/testing/workspace";

const read = (file) => readFileSync(`${installation.root}/${file}`, "utf8");

test("the package's types stand alone, accept a real extension and refuse a wrong one", () => {
  const manifest = JSON.parse(read("package.json"));
  const good = read("e2e/fixtures/extension.js");
  const project = new Workspace({
    "node_modules/qxlayout/package.json": manifest,
    [`node_modules/qxlayout/${manifest.types}`]: read(manifest.types),
    "good.mjs": good,
    "bad.mjs": good.replace("hidden: true", 'hidden: "yes"'),
  });
  const program = ts.createProgram([project.path("good.mjs"), project.path("bad.mjs")], {
    strict: true,
    allowJs: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  });
  const files = ts.getPreEmitDiagnostics(program).map(({ file }) => file?.fileName);
  expect(files).toEqual([project.path("bad.mjs")]);
  project.remove();
}, 60_000);
