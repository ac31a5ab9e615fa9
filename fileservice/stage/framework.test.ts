import { expect, test } from "vitest";
import { workspace } from "../testing/served";
import { findFramework } from "./framework";

const PACKAGE = "node_modules/@qooxdoo/framework";
const projectOn = (version: string) =>
  workspace({ "compile.json": {}, [`${PACKAGE}/package.json`]: { version } });

test.each(["7.5.0", "7.6.3", "7.10.0-beta.1"])("qooxdoo %s is taken", (version) => {
  const project = projectOn(version);
  expect(findFramework(project.root)).toEqual({ folder: project.path(PACKAGE), version });
});

test.each(["6.0.4", "7.0.0", "7.4.2", "8.5.0"])("qooxdoo %s is refused", (version) => {
  expect(() => findFramework(projectOn(version).root)).toThrow(`is ${version}.`);
});

test.each(["init", "serve"])("%s says so once, before it writes or compiles anything", (name) => {
  const project = projectOn("7.0.0");
  expect(project.qxlayout(name)).toMatchObject({
    status: 1,
    stdout: "",
    stderr:
      `qxlayout needs qooxdoo 7.5 or a later 7.x, and ${project.path(PACKAGE)} is 7.0.0. ` +
      'Run "npm install --save-dev @qooxdoo/framework@7" in the project.\n',
  });
  expect(project.list()).toEqual(["compile.json", "node_modules"]);
  expect(project.list("node_modules")).toEqual(["@qooxdoo"]);
});
