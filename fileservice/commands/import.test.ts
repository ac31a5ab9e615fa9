import { expect, test } from "vitest";
import { workspace } from "../testing/served";

const blueprint = (objectClass) => ({
  objectClass: "blueprint.ui.container.Composite",
  contents: [{ object: { objectClass } }],
});

test("import writes a layout that passes check, and notes what is not stock qooxdoo", () => {
  const folder = workspace({ "old/admin.user.json": blueprint("blueprint.ui.form.HiddenField") });
  expect(folder.qxlayout("import", "old/admin.user.json", "--layouts", "layouts")).toMatchObject({
    status: 0,
    stdout:
      "old/admin.user.json:6:9: The class blueprint.ui.form.HiddenField is unknown. " +
      "It becomes a placeholder for qx.ui.form.HiddenField.\n" +
      "Imported old/admin.user.json as layouts/admin_user.json.\n",
  });
  expect(folder.qxlayout("check", "--layouts", "layouts").status).toBe(0);
});

test("import replaces a layout only when told to", () => {
  const folder = workspace({
    "a.json": blueprint("blueprint.ui.basic.Atom"),
    "layouts/b.json": "mine",
  });
  const run = (...args) => folder.qxlayout("import", "a.json", "--layouts", "layouts", ...args);
  expect(run("--name", "b")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("exists"),
  });
  expect(folder.read("layouts/b.json")).toBe("mine");
  expect(run("--name", "../b").status).toBe(2);
  expect(run("--name", "b", "--force").status).toBe(0);
  expect(folder.read("layouts/b.json")).toContain("qx.ui.basic.Atom");
});
