/** A one-line edit in the JSON view of a large layout, against the same edit in the property grid. */
import { withEditor } from "./editor";
import { sideBySide, type Row } from "./measure";
import { LAYOUTS } from "./workloads";

const ROUNDS = Number(process.env.ROUNDS ?? 15);
/** By then the view, the problems panel and the draft have caught up with an edit. */
const QUIET_MS = 700;

/** Runs in the page. The time starts with Enter. */
const inGrid = (text) => timed(act.type("value", text));

/**
 * Runs in the page. The view waits for a pause in the typing, as the grid waits for Enter. Neither
 * wait is counted: the typed text is applied at once, as a save applies it.
 */
async function inView(text) {
  const { editor: monaco } = await import("/monaco/main.js");
  const [code] = monaco.getEditors();
  const old = qxlayoutEditor.session.selectedNode.properties.value;
  const [{ range }] = code.getModel().findMatches(old, false, false, true, null, false);
  code.focus();
  code.setSelection(range);
  return timed(() => {
    code.trigger("keyboard", "paste", { text });
    qxlayoutEditor.session.commitPendingEdit();
  });
}

export function measure(): Promise<Row[]> {
  return withEditor({ large: LAYOUTS.rows(5000) }, async ({ openEditor }) => {
    const editor = await openEditor();
    const { page } = editor;
    await page.evaluate(async () => {
      await act.open("large");
      act.select("label_5");
      act.run("drawer.json");
    });
    await page.locator(".view-line", { hasText: "label_5" }).waitFor();
    let edits = 0;
    const editing = (way) => async () => {
      // Each text has another width than the last, so that the row is laid out again.
      const text = `Text ${"m".repeat(++edits % 5)}!`;
      await page.waitForTimeout(QUIET_MS);
      const time = await page.evaluate(way, text);
      const shown = await page.evaluate(() =>
        qxlayoutEditor.stage.objectOf(act.keyOf("label_5")).getValue(),
      );
      if (shown !== text) throw new Error(`The canvas shows "${shown}" in place of "${text}".`);
      return { time };
    };
    const [grid, view] = await sideBySide(ROUNDS, [editing(inGrid), editing(inView)]);
    const name = "A line in the JSON view at 5,000 widgets, against the property grid";
    return [{ name, measured: view.time, floor: grid.time, unit: "ms", target: 2 }];
  });
}
