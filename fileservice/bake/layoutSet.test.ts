import { expect, it } from "vitest";
import { workspace } from "../commands/testing/workspace";
import { LayoutFolder } from "../files/layoutFolder";
import { LayoutSet } from "./layoutSet";

const rows = { path: "customers" };
const renderer = { class: "qx.ui.table.cellrenderer.Html" };

it.each([
  [{ bindings: { rows } }, '"rows" needs "columns"'],
  [{ columns: [{ label: "Name" }], bindings: { rows } }, 'a column needs a "key"'],
  [{ columns: [{ format: "date", renderer }] }, 'a "format" or a "renderer", not both'],
  [{ bindings: { enabled: { path: "a", argument: 1 } } }, '"argument" needs a converter'],
  [{ rules: { min: 2, max: 1 } }, '"min" is above "max"'],
  [{ repeat: "customers" }, 'Only a node in "children" can be repeated'],
])("the bake finds the fault of %j in a layout with no include or reference", (keys, message) => {
  const { root } = workspace({
    "a.json": JSON.stringify({ format: 2, root: { class: "qx.ui.table.Table", ...keys } }),
  });
  const folder = new LayoutFolder(root);
  const layouts = new LayoutSet(folder, []);
  for (const file of folder.files()) layouts.read(file);
  expect(layouts.faults().map((it) => it.message)).toEqual([expect.stringContaining(message)]);
});
