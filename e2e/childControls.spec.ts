import { loadTexts, openApplication, useBakedOnly } from "./support/application";
import { expect, test } from "./support/editor";
import { nodeIn, ui, within } from "./support/nodes";

const group = (fields = {}) =>
  ui("groupbox.GroupBox", "group", {
    properties: { legend: "Address" },
    layout: { class: "qx.ui.layout.VBox" },
    children: [ui("form.Spinner", "amount")],
    ...fields,
  });

test("child controls are edited, then loaded and baked alike", async ({
  editor,
  page,
  service,
}) => {
  await editor.open("parts", within("VBox", "root", [group()]));
  const legend = editor.canvasText("Address");
  await editor.select("group");
  await page.keyboard.press("c");
  await editor.row("legend").click();
  await editor.set("padding", "12", "Padding of legend");
  await editor.row("legend").click();
  await page.keyboard.press("ArrowRight");
  await editor.row("label").click();
  await editor.set("textColor", "#ff0000");
  await editor.set("toolTipText", "trn:Where it goes");
  await expect(legend).toHaveCSS("color", "rgb(255, 0, 0)");
  await editor.row("frame").click();
  await editor.set("opacity", "0.5");
  await editor.find("");
  await editor.row("frame").click();
  await page.keyboard.press("Delete");

  // With the list hidden, those that are set stay in the hierarchy.
  await page.keyboard.press("c");
  await expect(editor.row("frame")).toHaveCount(0);
  await expect(editor.row("legend/label")).toContainText("textColor, toolTipText");
  await editor.set("legend", "Address 2");
  await expect(legend).toHaveCSS("color", "rgb(255, 0, 0)");
  const saved = await editor.save();
  expect(saved.format).toBe(2);
  expect(nodeIn(saved, "group").childControls).toEqual({
    legend: { padding: 12 },
    "legend/label": { textColor: "#ff0000", toolTipText: "trn:Where it goes" },
  });

  await openApplication(page);
  await useBakedOnly(page);
  const built = () =>
    page.evaluate(() => {
      const atom = loader.getLayout("parts").getQxObject("group").getChildControl("legend");
      const label = atom.getChildControl("label");
      return [atom.getPaddingTop(), label.getTextColor(), label.getToolTipText().getMessageId()];
    });
  expect(await built()).toEqual([12, "#ff0000", "Where it goes"]);
  await loadTexts(page, { parts: service.read("parts").replace("12", "14") });
  expect(await built()).toEqual([14, "#ff0000", "Where it goes"]);
  await loadTexts(page, { parts: service.read("parts").replace("legend/label", "legend/lable") });
  await expect(built()).rejects.toThrow(/parts.*:\d+:\d+.*lable/);
});

test("a wrong child control is named, and can be reset", async ({ editor, page }) => {
  const childControls = { legnd: { padding: 1, width: 9 }, legend: { paddin: 1, font: "nope" } };
  await editor.open("wrong", { format: 2, root: group({ childControls }) });
  const findings = () =>
    page.evaluate(() =>
      [...qxlayoutEditor.stage.audit()].flat().filter(({ path }) => path[0] === "childControls"),
    );
  expect((await findings()).map(({ path, message }) => `${path.slice(1)}: ${message}`)).toEqual([
    expect.stringMatching(
      /^legend,paddin: \S+Atom has no property "paddin". Did you mean "padding"/,
    ),
    'legnd: qx.ui.groupbox.GroupBox has no child control "legnd". Did you mean "legend"?',
    expect.stringMatching(/^legend,font: The theme .* has no font "nope"/),
  ]);
  for (const id of ["legnd", "legend"]) {
    await editor.row(id).click();
    await page.keyboard.press("Delete");
  }
  expect(await findings()).toEqual([]);
  expect(await editor.save()).toEqual({ format: 1, root: group() });
});
