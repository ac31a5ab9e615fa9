import { importBlueprint } from "../editor/document/blueprint/import";
import { writeLayout } from "../editor/document/write";
import { expect, test } from "./support/editor";

const ui = (name, objectId, qxSettings = {}, more = {}) => ({
  objectClass: `blueprint.ui.${name}`,
  objectId,
  qxSettings,
  ...more,
});
const radio = (label) => ui("form.RadioButton", label, { label, blueprintRadioGroup: "answer" });
const model = ui("table.model.Simple", "", { columns: ["City"], data: [["Bergen"]] });
const widgets = [
  radio("Yes"),
  radio("No"),
  ui("form.SelectBox", "size"),
  ui("table.Table", "cities", { height: 120 }, { components: { tableModel: model } }),
  ui(
    "form.MenuButton",
    "more",
    { label: "More" },
    { contents: [{ object: ui("menu.Button", "", { label: "Print" }) }] },
  ),
  { objectClass: "shop.ui.Cart", objectId: "cart" },
];
const blueprint = {
  objectClass: "blueprint.TopContainer",
  layout: ui(
    "container.Composite",
    "",
    {},
    {
      constructorSettings: { innerLayout: "qx.ui.layout.VBox" },
      contents: widgets.map((object) => ({ layoutmap: {}, object })),
    },
  ),
  data: { simple: { sizes: ["Small", "Large"] }, complex: [ui("form.RadioGroup", "answer")] },
  controllers: [
    {
      objectClass: "blueprint.data.controller.List",
      constructorSettings: { model: "sizes", target: "size" },
    },
  ],
};

test("an imported Blueprint screen builds, with a placeholder for its unknown class", async ({
  editor,
  service,
}) => {
  service.write("imported", writeLayout(importBlueprint(JSON.stringify(blueprint), "old").layout));
  await editor.open("imported");
  for (const text of ["Yes", "No", "Small", "City", "Bergen", "More"]) {
    await expect(editor.canvas.getByText(text, { exact: true }).first()).toBeVisible();
  }
  const faults = await editor.page.evaluate(() => window.qxlayoutEditor.stage.faults());
  expect(faults).toMatchObject([{ message: expect.stringContaining("shop.ui.Cart") }]);
});
