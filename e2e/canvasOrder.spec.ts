import { expect, test } from "./support/editor";
import { ui, within } from "./support/nodes";

const radio = (id) =>
  ui("form.RadioButton", id, { properties: { group: { ref: "group" }, label: id, model: id } });
const field = (id, tabIndex) =>
  ui("form.TextField", id, { properties: { placeholder: id, tabIndex } });

test("the canvas sets values after their items, limits and members, also after an edit", async ({
  editor,
  page,
  service,
}) => {
  service.write("pair", {
    format: 1,
    root: within("VBox", null, [field("second", 2), field("first", 1)]),
  });
  await editor.open("ordered", {
    format: 1,
    root: within("VBox", "root", [
      radio("a"),
      radio("b"),
      ui("form.Slider", "depth", { properties: { maximum: -50, minimum: -100, value: -70 } }),
      ui("form.VirtualSelectBox", "size", { properties: { model: { ref: "sizes" }, value: "m" } }),
      { include: "pair", id: "billing" },
      { include: "pair", id: "shipping" },
    ]),
    objects: [
      ui("form.RadioGroup", "group", { properties: { enabled: false, modelSelection: ["b"] } }),
      { class: "qx.data.Array", id: "sizes", args: [["s", "m", "l"]] },
    ],
  });
  const state = () =>
    editor.frame.evaluate(() => {
      const root = qxlayoutStage.objectOf(parent.qxlayoutEditor.session.layout.root.key);
      return {
        faults: qxlayoutStage.faults(),
        radios: root
          .getQxObject("group")
          .getItems()
          .map((it) => [it.getValue(), it.getEnabled()]),
        values: ["depth", "size"].map((id) => root.getQxObject(id).getValue()),
      };
    });
  const [off, on] = [
    [false, false],
    [true, false],
  ];
  expect(await state()).toEqual({ faults: [], radios: [off, on], values: [-70, "m"] });

  await editor.select("a");
  await page.keyboard.press("Control+d");
  await expect.poll(state).toEqual({ faults: [], radios: [off, off, on], values: [-70, "m"] });

  await editor.button("Preview").click();
  await editor.canvas.getByPlaceholder("first").first().focus();
  for (const [name, index] of [
    ["second", 0],
    ["first", 1],
    ["second", 1],
  ]) {
    await page.keyboard.press("Tab");
    await expect(editor.canvas.getByPlaceholder(name).nth(index)).toBeFocused();
  }
});
