import { expect, test } from "./support/editor";

const LABEL = "qx.ui.basic.Label";
const box = (manager, children, more = {}) => ({
  class: "qx.ui.container.Composite",
  layout: { class: `qx.ui.layout.${manager}` },
  children,
  ...more,
});
const label = (id, properties, more = {}) => ({
  class: LABEL,
  id,
  properties: { value: id, ...properties },
  ...more,
});
const cell = { layoutProperties: { row: 0, column: 0 } };

/** The ID of each faulty node, with what is said of it. Errors come first. */
const EXPECTED = [
  ["no_class", /qx\.ui\.form\.Buton .* Did you mean "Button"/],
  ["no_property", /no property "valeu"\. Did you mean "value"/],
  ["no_color", /has no color "text-disabeld"\. Did you mean "text-disabled"/],
  ["no_font", /has no font "huge"/],
  ["no_decorator", /has no decorator "fancy"/],
  ["no_appearance", /has no appearance "crad"\. Did you mean "card"/],
  ["refused", /textAlign/],
  ["quoted", /In quotes, "3" is text/],
  ["misplaced", /'row' is not supported by the VBox layout/],
  ["bound_to_nothing", /no property "valeu"\. Did you mean "value"/],
  ["bound_from_nothing", /Binding property valeu/],
  ["second", /overlaps/],
  ["no_target", /no code ID "nobody"/],
  ["no_layout", /no layout "adress"\. Did you mean "address"/],
  ["no_image", /no image "example\/icon\/none\.svg"/],
  ["no_event", /no event "exectue"\. Did you mean "execute"/],
  ["untranslated", /"Not in any file" has no translation for de/],
  ["narrow", /"Far too long for this" is clipped/],
  ["outside", /"outside" is clipped/],
  ["unlabelled", /input has no label/],
  ["icon_only", /icon-only button has no accessible name/],
];

const icon = "example/icon/plus.svg";
const FAULTY = box("VBox", [
  { class: "qx.ui.form.Buton", id: "no_class" },
  label("no_property", { valeu: "" }),
  label("no_color", { textColor: "text-disabeld" }),
  label("no_font", { font: "huge" }),
  label("no_decorator", { decorator: "fancy" }),
  label("no_appearance", { appearance: "crad" }),
  label("refused", { textAlign: "sideways" }),
  label("quoted", { width: "3" }),
  label("misplaced", {}, { layoutProperties: { row: 1 } }),
  label("bound_to_nothing", {}, { bindings: { valeu: { path: "name" } } }),
  label("bound_from_nothing", {}, { bindings: { value: { ref: "quoted", path: "valeu" } } }),
  box("Grid", [label("first", {}, cell), label("second", {}, cell)]),
  label("no_target", { buddy: { ref: "nobody" } }),
  { include: "adress", id: "no_layout" },
  { class: "qx.ui.basic.Image", id: "no_image", properties: { source: "example/icon/none.svg" } },
  {
    class: "qx.ui.form.Button",
    id: "no_event",
    properties: { label: "Go" },
    events: { exectue: "go", tap: "go", changeLabel: "go" },
  },
  label("untranslated", { value: "trn:Not in any file" }),
  label("narrow", { value: "Far too long for this", maxWidth: 40 }),
  box("Basic", [label("outside", {}, { layoutProperties: { left: 30 } })], {
    properties: { maxWidth: 50 },
  }),
  { class: "qx.ui.form.TextField", id: "unlabelled" },
  { class: "qx.ui.form.Button", id: "icon_only", properties: { icon } },
  // Nothing is wrong with these.
  label("fine", { value: "trn:City", textColor: "#f00", font: "bold", buddy: { ref: "named" } }),
  { class: "qx.ui.form.TextField", id: "named" },
  { class: "qx.ui.form.Button", properties: { icon, toolTipText: "Add" } },
  { class: "qx.ui.basic.Image", properties: { source: "icon/16/actions/list-add.png" } },
  label("dummy", { value: "trn:Only on the canvas" }, { designOnly: true }),
  {
    class: "qx.ui.container.SlideBar",
    properties: { maxWidth: 120 },
    children: [
      label("scrolled", { value: "Long, but it can be scrolled to", allowShrinkX: false }),
    ],
  },
]);

test("lists every kind of problem, and leads to each by mouse and keys", async ({
  editor,
  page,
}) => {
  await editor.open("faulty", FAULTY);
  await editor.button(`Problems (${EXPECTED.length})`).click();
  const list = page.getByRole("listbox", { name: "Problems" });
  await expect(list).toBeFocused();
  for (const [id, message] of EXPECTED) {
    await page.keyboard.press("ArrowDown");
    await expect(list.getByRole("option", { selected: true })).toHaveAccessibleName(message);
    expect(await editor.selection()).toEqual([id]);
  }

  await list.getByRole("option", { name: /Far too long/ }).click();
  expect(await editor.selection()).toEqual(["narrow"]);
  await editor.set("maxWidth", "400");
  await expect(editor.button(`Problems (${EXPECTED.length - 1})`)).toBeVisible();
  await expect(list.getByRole("option", { name: /Far too long/ })).toHaveCount(0);
  await editor.button("Undo").click();
  await expect(list.getByRole("option", { name: /Far too long/ })).toBeVisible();
});

test("looks the layout over after a run of edits, not during it", async ({ editor, page }) => {
  await editor.open("login");
  await page.keyboard.press("Alt+P");
  await expect(page.getByText("No problems in this layout.")).toBeVisible();
  const during = await page.evaluate(() => {
    const { stage, session } = window.qxlayoutEditor;
    const { audit } = stage;
    let audits = 0;
    stage.audit = () => (audits++, audit());
    for (const appearance of ["card", "widget", "none"]) {
      const root = { ...session.layout.root, properties: { appearance } };
      session.dispatch({ label: "edit", layout: { ...session.layout, root } });
    }
    return audits;
  });
  expect(during).toBe(0);
  await expect(editor.button("Problems (1)")).toBeVisible();
});
