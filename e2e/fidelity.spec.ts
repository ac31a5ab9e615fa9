import { Random } from "../editor/document/testing/random";
import { readLayout } from "../editor/document/read";
import { findOverlaps } from "../editor/document/grid";
import { subtree } from "../editor/document/tree";
import { loadTexts, openApplication, useBakedOnly } from "./support/application";
import { expect, test } from "./support/editor";
import { button, cell, ui, within } from "./support/nodes";
import { describeWidgets, exampleLayouts, showExample, switchTo } from "./support/widgetTree";

async function describeCanvas(editor) {
  await editor.painted();
  const root = await editor.frame.evaluateHandle(() =>
    qxlayoutStage.objectOf(parent.qxlayoutEditor.session.layout.root.key),
  );
  return describeWidgets(root);
}

/** The application's empty model sets a null `value` where the canvas, which has no model, sets none. */
const unbound = (description) =>
  JSON.parse(JSON.stringify(description), (key, value) =>
    key === "value" && value === null ? undefined : value,
  );

test("the canvas, the loaded JSON and the baked class agree on every example layout", async ({
  editor,
  page,
  browser,
  service,
}) => {
  test.setTimeout(240_000);
  // Sample rows are the one thing that the preview shows and the application does not.
  for (const [name, text] of Object.entries(exampleLayouts)) {
    service.write(
      name,
      JSON.parse(text, (key, value) =>
        key === "sample" && Array.isArray(value) ? undefined : value,
      ),
    );
  }
  await editor.open();
  await editor.button("Viewport size…").click();
  await editor.choose("1060 x 720");
  // In a context of its own: a tab in the background gets only one frame a second.
  const application = await browser.newPage({ baseURL: service.url });
  await openApplication(application);
  await useBakedOnly(application);
  const describeApplication = async (name) => {
    const root = await showExample(application, name);
    const description = await describeWidgets(root);
    await root.evaluate((it) => it.getLayoutParent().destroy());
    return description;
  };

  for (const theme of ["example.theme.Dark", "qx.theme.Indigo"]) {
    for (const locale of ["en", "de"]) {
      await page.evaluate((look) => qxlayoutEditor.preferences.update(look), { theme, locale });
      await switchTo(application, theme, locale);
      const baked = {};
      for (const name in exampleLayouts) baked[name] = await describeApplication(name);
      await loadTexts(application, exampleLayouts);
      for (const name in exampleLayouts) {
        const where = `${name}, ${theme}, ${locale}`;
        expect(baked[name].bounds.width).toBeGreaterThan(0);
        expect(await describeApplication(name), `loaded ${where}`).toEqual(baked[name]);
        await page.evaluate((it) => (location.hash = it), name);
        await expect(page).toHaveTitle(`${name} · qxlayout`);
        await editor.button("Preview").click();
        expect(unbound(await describeCanvas(editor)), `canvas ${where}`).toEqual(
          unbound(baked[name]),
        );
      }
      await application.evaluate(() => source.dispose());
    }
  }
  await application.close();
});

const START = within("VBox", "root", [
  within("Grid", "grid", [cell("a", 0, 0), cell("b", 0, 1), cell("c", 1, 0, { colSpan: 2 })]),
  within("Canvas", "free", [
    button("d", { left: 10, top: 10 }),
    button("e", { right: 10, top: 30 }),
  ]),
  ui("splitpane.Pane", "split", {
    children: [within("HBox", "line", [button("f", { flex: 1 })]), within("Dock", "dock")],
  }),
  ui("basic.Label", "caption", { properties: { buddy: { ref: "amount" }, value: "trn:Name" } }),
  ui("form.Spinner", "amount", { properties: { maximum: 1000, value: 500 } }),
  { include: "address", id: "address" },
]);

const INSERTS = [
  "label",
  "textf",
  "checkbox",
  "vbox",
  "grid",
  "canvas",
  "groupbox",
  "selectbox",
  "menubutton",
  "stack",
  "collapsible",
  "spacer",
];
const MANAGERS = ["VBox", "HBox", "Grid", "Flow", "Canvas", "Basic", "Dock"];
const KEYS = [
  "Delete",
  "Control+d",
  "Control+ArrowUp",
  "Control+ArrowRight",
  "Control+Shift+ArrowLeft",
  "Control+Shift+ArrowRight",
  "Control+Shift+G",
  "Control+z",
];
const VALUES = {
  padding: ["3", "1 2", ""],
  paddingLeft: ["9", ""],
  width: ["120", ""],
  label: ["Text", ""],
  spacing: ["5", ""],
  flex: ["1", ""],
  maximum: ["700", ""],
};

for (const seed of [1, 2]) {
  test(`random edits keep the patched stage equal to a fresh one, seed ${seed}`, async ({
    editor,
    page,
    service,
  }) => {
    test.setTimeout(240_000);
    const random = new Random(Number(process.env.SEED ?? 0) + seed);
    await editor.open("random", START);
    await page.keyboard.press("Control+Shift+S");
    await editor.choose((editor.name = "original"));
    await expect(page).toHaveTitle("original · qxlayout");
    const original = service.read("original");
    const picking = async (keys, query) => {
      await page.keyboard.press(keys);
      if (!(await page.evaluate(() => document.activeElement.matches("input")))) return;
      await page.keyboard.insertText(query);
      await page.keyboard.press("Enter");
    };
    const edits = [
      () => picking("/", random.pick(INSERTS)),
      () => picking("Control+l", random.pick(MANAGERS)),
      () => picking("Control+g", random.pick(MANAGERS)),
      () => picking("Control+m", random.pick(["label", "button", "groupbox"])),
      () => page.keyboard.press(random.pick(KEYS)),
      () => page.keyboard.press(random.pick(KEYS)),
      async () => {
        const name = random.pick(Object.keys(VALUES));
        await picking("Control+f", name);
        await page.keyboard.press("Delete");
        await page.keyboard.insertText(random.pick(VALUES[name]));
        await page.keyboard.press("Enter");
      },
    ];

    for (let round = 0; round < 8; round++) {
      for (let step = 0; step < 6; step++) {
        await page.keyboard.press("Escape");
        await page.keyboard.press("Alt+c");
        await page.evaluate((choice) => {
          const { session } = qxlayoutEditor;
          const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
          const nodes = all(session.layout.root);
          session.select([nodes[choice % nodes.length].key]);
        }, random.below(1000));
        await random.pick(edits)();
      }
      await page.keyboard.press("Escape");
      const { root } = readLayout(JSON.stringify(await editor.save()), "original.json");
      const grids = subtree(root).filter(({ layout }) => layout?.class.endsWith(".Grid"));
      expect(grids.flatMap(({ children = [] }) => [...findOverlaps(children)])).toEqual([]);
      expect(await page.evaluate(() => qxlayoutEditor.stage.faults())).toEqual([]);

      // A page that was revealed stays open, which a fresh stage knows nothing of.
      await page.evaluate(() => {
        const { session, stage } = qxlayoutEditor;
        const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
        for (const { class: name, children } of all(session.layout.root))
          if (/Stack$/.test(name) && children) stage.reveal(children[0].key);
        session.select([session.layout.root.key]);
      });
      const patched = await describeCanvas(editor);
      await page.evaluate(() => [true, false].forEach((it) => qxlayoutEditor.link.preview.set(it)));
      expect(patched, `round ${round}`).toEqual(await describeCanvas(editor));
    }
    const steps = await page.evaluate(() => qxlayoutEditor.session.history.done.length);
    expect(steps).toBeGreaterThan(15);
    await page.keyboard.press("Alt+c");
    for (let step = 0; step < steps; step++) await page.keyboard.press("Control+z");
    await editor.save();
    expect(service.read("original")).toBe(original);
  });
}

test("an edit touches only the widgets that it changes", async ({ editor, page }) => {
  await editor.open("patch", START);
  const widgets = () =>
    page.evaluate(() => {
      const { session, stage } = qxlayoutEditor;
      const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
      return all(session.layout.root)
        .map(({ key }) => stage.objectOf(key).toHashCode())
        .sort();
    });
  const before = await widgets();
  await editor.click("a");
  await editor.set("label", "Changed");
  await editor.drag(await editor.at("a"), await editor.at("f", 0.2));
  await editor.select("root");
  await editor.set("padding", "8");
  await editor.set("spacing", "8");
  await page.keyboard.press("Escape");
  for (let step = 0; step < 4; step++) await page.keyboard.press("Control+z");
  await expect(editor.button("Undo")).toBeDisabled();
  expect(await widgets()).toEqual(before);
});

test("closing a layout with a Table and menus leaves nothing on the stage", async ({
  editor,
  page,
}) => {
  await editor.open("address");
  const round = async () => {
    for (const name of ["stock", "address"]) {
      await page.evaluate((it) => (location.hash = it), name);
      await expect(page).toHaveTitle(`${name} · qxlayout`);
      await editor.painted();
    }
    return editor.frame.evaluate(() => {
      qx.ui.core.queue.Manager.flush();
      return Object.keys(qx.core.ObjectRegistry.getRegistry()).length;
    });
  };
  await round();
  const settled = await round();
  expect(await round()).toBe(settled);
});
