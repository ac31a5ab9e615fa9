/** The editor against bare qooxdoo in the stage's own build, and against GrapesJS. */
import { createRequire } from "node:module";
import { EditorPage } from "../support/editor";
import { startService } from "../support/service";
import { sideBySide, withBrowser, type Row } from "./measure";
import { handWritten, LAYOUTS } from "./workloads";

const ROUNDS = Number(process.env.ROUNDS ?? 45);
const EDITS = ["edit", "insert", "move", "delete", "undo"];

/** Runs in the editor's page. */
function editorActions() {
  const editor = qxlayoutEditor;
  const find = (node, id) =>
    node.id === id ? node : node.children?.map((it) => find(it, id)).find(Boolean);
  // From the file each time, and not from a tab that is open already.
  const open = (name) =>
    new Promise((done) => {
      if (editor.tabs.named(name)) editor.tabs.close(editor.tabs.named(name));
      const stop = editor.session.state.watch(
        ({ origin }) => origin?.name === name && done(stop()),
      );
      location.hash = name;
    });
  const keyOf = (id) => find(editor.session.layout.root, id).key;
  return {
    open,
    keyOf,
    select: (id) => editor.session.select([keyOf(id)]),
    run: (id) => editor.commands.run(id),
    /** Types into the property grid, and returns the function that presses Enter. */
    type(name, text) {
      const input = document.querySelector(`[aria-label=Special] input[aria-label=${name}]`);
      input.focus();
      input.value = text;
      input.dispatchEvent(new InputEvent("input", { bubbles: true }));
      return () =>
        input.dispatchEvent(
          new KeyboardEvent("keydown", { key: "Enter", keyCode: 13, bubbles: true }),
        );
    },
    async close() {
      const { tabs } = editor;
      tabs.close(...tabs.all.value.filter(({ title }) => title !== "blank"));
      await painted();
    },
  };
}

export async function withEditor(layouts, use) {
  const service = await startService();
  try {
    service.write("blank", LAYOUTS.rows(4));
    for (const [name, layout] of Object.entries(layouts)) service.write(name, layout);
    return await withBrowser(async (newPage) => {
      const openEditor = async () => {
        const editor = new EditorPage(await newPage(), service);
        await editor.open("blank");
        await editor.page.evaluate(`window.act = (${editorActions})()`);
        return editor;
      };
      return use({ openEditor, newPage, service });
    });
  } finally {
    await service.dispose();
  }
}

/** In a Grid the edits work on one button, elsewhere on one row. */
const inEditor = (page, name) =>
  page.evaluate(async (name) => {
    const times = { open: await timed(() => act.open(name)) };
    act.select("label_5");
    await painted();
    times.edit = await timed(act.type("value", "A longer label"));
    qxlayoutEditor.focusCanvas();
    act.select(name === "grid" ? "button_6" : "row_6");
    times.insert = await timed(() => act.run("edit.duplicate"));
    if (name === "grid") times.openRow = times.insert;
    times.move = await timed(() => act.run("move.Down"));
    times.delete = await timed(() => act.run("edit.delete"));
    times.undo = await timed(() => act.run("edit.undo"));
    if (qxlayoutEditor.session.history.done.length !== 3) throw new Error("An edit was not made.");
    await act.close();
    return times;
  }, name);

const byHand = (page, name) =>
  page.evaluate(async (name) => {
    let root, added;
    const times = {
      open: await timed(() =>
        qx.core.Init.getApplication()
          .getRoot()
          .add((root = hand[name](1000)), { edge: 0 }),
      ),
    };
    const parent = name === "nested" ? root.getChildren().at(-1) : root;
    const at = name === "nested" ? 2 : 7;
    const label =
      name === "grid" ? root.getChildren()[15] : parent.getChildren()[at - 2].getChildren()[0];
    const add = (offset) => {
      if (name === "grid")
        root.add((added = new qx.ui.form.Button("Go")), { column: 0, row: 333 + offset });
      else parent.addAt((added = hand.row(6)), at + offset);
    };
    times.edit = await timed(() => label.setValue("A longer label"));
    times.insert = await timed(() => add(0));
    times.move = await timed(() =>
      name === "grid" ? added.setLayoutProperties({ row: 334 }) : parent.addAt(added, at + 2),
    );
    times.delete = await timed(() => added.destroy());
    times.undo = await timed(() => add(1));
    // The editor's duplicate opens a row near the top, while `add` appends one out of sight.
    const openRow = () => {
      for (const child of root.getChildren()) {
        const { row } = child.getLayoutProperties();
        if (row >= at) child.setLayoutProperties({ row: row + 1 });
      }
      root.add(new qx.ui.form.Button("Go"), { column: 2, row: at });
    };
    if (name === "grid") times.openRow = await timed(openRow);
    root.destroy();
    await painted();
    return times;
  }, name);

async function openGrapes(page) {
  const { resolve } = createRequire(import.meta.url);
  await page.goto("about:blank");
  await page.setContent('<body style="margin:0"><div id="editor"></div></body>');
  await page.addStyleTag({ path: resolve("grapesjs/dist/css/grapes.min.css") });
  await page.addScriptTag({ path: resolve("grapesjs") });
  await page.evaluate(() => {
    // Without its icon style sheet and its telemetry, both of which go to other hosts.
    window.grapes = grapesjs.init({
      container: "#editor",
      height: "720px",
      storageManager: false,
      cssIcons: "",
      telemetry: false,
    });
    return new Promise((done) =>
      grapes.on("load", () => done(void grapes.runCommand("open-layers"))),
    );
  });
}

const inGrapes = (page) =>
  page.evaluate(async () => {
    const rows = Array.from({ length: 250 }, (_, index) => ({
      components: [
        { type: "text", tagName: "span", content: `Label ${index}` },
        { tagName: "input", void: true },
        { type: "text", tagName: "button", content: "Go" },
      ],
    }));
    const times = { open: await timed(() => grapes.setComponents(rows)) };
    const label = grapes.getComponents().at(5).components().at(0);
    grapes.select(label);
    times.edit = await timed(() => label.set("content", "A longer label"));
    grapes.select(grapes.getComponents().at(6));
    times.delete = await timed(() => grapes.runCommand("core:component-delete"));
    grapes.setComponents([]);
    await painted();
    return times;
  });

export function measure(): Promise<Row[]> {
  const names = Object.keys(LAYOUTS);
  return withEditor(
    Object.fromEntries(names.map((name) => [name, LAYOUTS[name](1000)])),
    async ({ openEditor, newPage, service }) => {
      const [{ page }, bare, grapes] = [await openEditor(), await newPage(), await newPage()];
      await bare.goto(`${service.url}/stage/`);
      await bare.waitForFunction("window.qxlayoutStage");
      await bare.evaluate(`window.hand = (${handWritten})()`);
      await openGrapes(grapes);

      const rows: Row[] = [];
      for (const name of names) {
        const contenders = [
          () => inEditor(page, name),
          () => byHand(bare, name),
          ...(name === "rows" ? [() => inGrapes(grapes)] : []),
        ];
        const [ours, floor, theirs] = await sideBySide(ROUNDS, contenders);
        for (const action of ["open", ...EDITS]) {
          rows.push({
            name: `Editor, ${name}: ${action}`,
            measured: ours[action],
            floor: floor[action],
            unit: "ms",
            target: action === "open" ? 1.3 : 1.2,
          });
        }
        if (name === "grid") {
          rows.push({
            name: "Editor, grid: insert, against opening the same row by hand",
            measured: ours.openRow,
            floor: floor.openRow,
            unit: "ms",
            target: 1.2,
          });
        }
        for (const action in theirs) {
          rows.push({
            name: `Editor against GrapesJS: ${action}`,
            measured: ours[action],
            floor: theirs[action],
            unit: "ms",
            target: 1,
          });
        }
      }
      return rows;
    },
  );
}
